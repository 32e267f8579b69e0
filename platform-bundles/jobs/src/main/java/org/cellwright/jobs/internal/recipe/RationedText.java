package org.cellwright.jobs.internal.recipe;

/** Text that can be read only so often, because a pattern may backtrack for years and cannot be interrupted. */
final class RationedText implements CharSequence {
    /** Enough to go through the longest value once from each of its characters. */
    private static final int READS = 20_000_000;

    /** The text has been read too often. */
    static final class UsedUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final String text;
    private int left = READS;

    RationedText(String text) {
        this.text = text;
    }

    @Override
    public char charAt(int index) {
        if (--left < 0) {
            throw new UsedUp();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
