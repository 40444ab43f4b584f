package org.chalut.api.setting;

/** The whole numbers from {@code first} to {@code last}, both included. Written "3-6", or "4" alone. */
public record Span(int first, int last) {
    public Span {
        if (last < first) {
            throw new IllegalArgumentException("A span cannot run from " + first + " down to " + last + ".");
        }
    }

    public int size() {
        return last - first + 1;
    }

    public boolean contains(int value) {
        return value >= first && value <= last;
    }

    public boolean contains(Span other) {
        return contains(other.first) && contains(other.last);
    }

    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
