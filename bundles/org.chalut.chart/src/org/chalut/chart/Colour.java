package org.chalut.chart;

/** A colour whose parts run from 0 to 255. An alpha of 255 is opaque. */
public record Colour(int red, int green, int blue, int alpha) {
    /** An opaque colour from 0xRRGGBB. */
    public static Colour of(int rgb) {
        return new Colour(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 255);
    }

    Colour withAlpha(int opacity) {
        return new Colour(red, green, blue, opacity);
    }

    /** The colour that lies a share of the way from this one to another. */
    Colour towards(Colour other, double share) {
        return new Colour(
                (int) Math.round(red + share * (other.red - red)),
                (int) Math.round(green + share * (other.green - green)),
                (int) Math.round(blue + share * (other.blue - blue)),
                alpha);
    }
}
