package org.chalut.report;

import java.awt.AWTError;
import java.awt.FontFormatException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.batik.transcoder.TranscoderException;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.EngineException;
import org.eclipse.birt.report.engine.api.IPDFRenderOption;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportEngineFactory;
import org.eclipse.birt.report.engine.api.IRunAndRenderTask;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.birt.report.model.api.DesignConfig;
import org.eclipse.birt.report.model.api.IDesignEngine;
import org.eclipse.birt.report.model.api.IDesignEngineFactory;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.activity.SemanticException;

/** Runs the report engine. It is started once, and renders one report at a time. */
final class Birt {
    // Held here, because a logger that nothing refers to forgets its level.
    private static final Logger LOG = Logger.getLogger("org.eclipse.birt");
    private static Birt instance;

    private final Typeface typeface;
    private final IReportEngine engine;
    private final IDesignEngine designer;

    private Birt() {
        try {
            typeface = new Typeface();
        } catch (IOException | FontFormatException | LinkageError | InternalError | AWTError e) {
            throw refusal(
                    "Java cannot load fonts on this machine: " + e.getMessage(),
                    "On Linux, install the packages fontconfig and fonts-dejavu-core.",
                    e);
        }
        // Faults come back from the task. The log would only flood standard error.
        LOG.setLevel(Level.OFF);
        // POI logs through Log4j, which complains on standard error unless it is told to use its own simple logger.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        EngineConfig config = new EngineConfig();
        config.setLogConfig(null, Level.OFF);
        engine = ((IReportEngineFactory)
                        Platform.createFactoryObject(IReportEngineFactory.EXTENSION_REPORT_ENGINE_FACTORY))
                .createReportEngine(config);
        designer = ((IDesignEngineFactory)
                        Platform.createFactoryObject(IDesignEngineFactory.EXTENSION_DESIGN_ENGINE_FACTORY))
                .createDesignEngine(new DesignConfig());
    }

    static synchronized byte[] render(String title, List<Block> blocks, ReportFormat format, Findings findings) {
        if (instance == null) {
            instance = new Birt();
        }
        try {
            Design design = instance.design(title, blocks, format);
            try {
                String lacking = design.lackingLetters();
                if (format == ReportFormat.PDF && !lacking.isEmpty()) {
                    findings.warning(
                            Place.WHOLE,
                            "The font of PDF reports has no " + lacking + ".",
                            "Write the report as HTML or DOCX to keep these letters.");
                }
                return instance.run(design, format);
            } finally {
                design.handle.close();
            }
        } catch (BirtException | TranscoderException | IOException e) {
            throw failed(e);
        }
    }

    private Design design(String title, List<Block> blocks, ReportFormat format)
            throws SemanticException, TranscoderException {
        ReportDesignHandle handle = designer.newSessionHandle(null).createDesign();
        handle.getCommandStack().setStackLimit(0);
        Design design = new Design(handle, format, typeface);
        Design.set(handle, "title", design.clean(title), "layoutPreference", "fixed layout");
        String family = switch (format) {
            case PDF -> Typeface.FAMILY;
            case HTML -> Typeface.CSS.replace('\'', '"');
            case DOCX, XLSX -> Typeface.EVERYWHERE;
        };
        handle.getStyles()
                .add(Design.set(
                        design.factory.newStyle("report"), "fontFamily", family, "fontSize", "9pt", "color", Look.INK));
        handle.getMasterPages()
                .add(Design.set(
                        design.factory.newSimpleMasterPage("page"),
                        "type",
                        "a4",
                        "leftMargin",
                        "18mm",
                        "rightMargin",
                        "18mm",
                        "topMargin",
                        "16mm",
                        "bottomMargin",
                        "10mm",
                        "headerHeight",
                        "0mm",
                        "footerHeight",
                        "9mm"));
        if (format == ReportFormat.XLSX) {
            SheetLayout.fill(design, blocks, typeface);
        } else {
            PageLayout.fill(design, title, blocks, typeface);
        }
        return design;
    }

    private byte[] run(Design design, ReportFormat format) throws EngineException, IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RenderOption options = format == ReportFormat.HTML ? Html.options() : new RenderOption();
        options.setOutputFormat(format.extension());
        options.setOutputStream(out);
        options.setSupportedImageFormats("PNG;SVG");
        options.setOption(IPDFRenderOption.PDF_WORDBREAK, true);
        options.setOption("ExcelEmitter.DisplayGridlines", false);
        options.setOption("ExcelEmitter.DisplayTextIndent", false);
        options.setOption("ExcelEmitter.PrintFitToPage", true);
        options.setOption("ExcelEmitter.PrintPagesHigh", Short.MAX_VALUE - 1);
        IRunAndRenderTask task = engine.createRunAndRenderTask(engine.openReportDesign(design.handle));
        try {
            task.setLocale(Locale.UK);
            task.setAppContext(design.context());
            task.setRenderOption(options);
            task.run();
            List<?> errors = task.getErrors();
            if (!errors.isEmpty()) {
                throw failed((Throwable) errors.getFirst());
            }
        } finally {
            task.close();
        }
        return switch (format) {
            case HTML -> Html.finish(out.toByteArray());
            case DOCX -> Docx.finish(out.toByteArray());
            case PDF, XLSX -> out.toByteArray();
        };
    }

    private static Refusal failed(Throwable fault) {
        return refusal(
                "The report engine failed: " + fault.getMessage(),
                "Check the free space in the temporary folder, or try another format.",
                fault);
    }

    private static Refusal refusal(String cause, String remedy, Throwable fault) {
        Refusal refusal = new Refusal(Place.WHOLE, cause, remedy);
        refusal.initCause(fault);
        return refusal;
    }
}
