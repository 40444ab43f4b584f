package org.chalut.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.eclipse.birt.report.engine.api.HTMLImageHandler;
import org.eclipse.birt.report.engine.api.HTMLRenderOption;
import org.eclipse.birt.report.engine.api.IImage;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.birt.report.engine.api.script.IReportContext;

/** Makes BIRT's HTML one file that runs no script and fetches nothing. */
final class Html {
    private static final String HEAD = """
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <style>
            html { background: #fff; }
            body { width: %s; margin: 2em auto !important; overflow-wrap: break-word; }
            @media screen { body { zoom: 1.3; } }
            @media print { tr, img { break-inside: avoid; } }
            </style>
            </head>""".formatted(Design.points(Design.TEXT_WIDTH + 4));

    private Html() {}

    static RenderOption options() {
        HTMLRenderOption options = new HTMLRenderOption();
        options.setHtmlPagination(false);
        options.setMasterPageContent(false);
        options.setEnableAgentStyleEngine(true);
        options.setImageHandler(new HTMLImageHandler() {
            @Override
            public String onDesignImage(IImage image, IReportContext context) {
                return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(image.getImageData());
            }
        });
        return options;
    }

    /** BIRT escapes all text, so each tag that is found here is its own. */
    static byte[] finish(byte[] rendered) {
        return new String(rendered, StandardCharsets.UTF_8)
                .replaceAll("(?s)\\s*<script.*?</script>", "")
                .replaceAll("<embed([^>]*?) onresize=\"[^\"]*\" type=\"[^\"]*\"", "<img$1")
                .replaceAll("\\s*</embed>", "")
                .replace("</head>", HEAD)
                .getBytes(StandardCharsets.UTF_8);
    }
}
