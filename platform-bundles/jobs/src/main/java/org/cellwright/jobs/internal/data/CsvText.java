package org.cellwright.jobs.internal.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.text.TextFiles;
import org.cellwright.jobs.internal.input.Problems;

/** A text file that is decoded as it is read, since the whole of a large one would not fit the heap beside its rows. */
final class CsvText {
    private static final int HEAD = 1 << 20;
    /** DOS programs end a file with Ctrl-Z. */
    private static final Pattern END_MARK = Pattern.compile("\\x1A\\s*\\z");

    private final String name;
    private final byte[] bytes;
    private final Charset charset;

    CsvText(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        this.charset = Problems.at(name, () -> TextFiles.charsetOf(bytes));
    }

    String linePrefix() {
        return name + " line ";
    }

    String place(long line) {
        return linePrefix() + line;
    }

    /** Whether a cell is probably not what its writer saw, because the file's encoding was guessed wrongly. */
    boolean garbles(String cell) {
        return TextFiles.isGuess(charset) && TextFiles.looksLikeOtherCodePage(cell);
    }

    /** The beginning, in which the header must lie. */
    String head() {
        CharBuffer head = CharBuffer.allocate(Math.min(HEAD, bytes.length));
        try (Reader text = from(0)) {
            int count = 0;
            while (count >= 0 && head.hasRemaining()) {
                count = text.read(head);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return head.flip().toString();
    }

    /** The text from a place in its head, with every line ended by LF. */
    Reader from(int offset) throws IOException {
        Reader text = new LineEnds(new InputStreamReader(new ByteArrayInputStream(bytes, 0, length()), charset));
        for (long left = offset; left > 0; ) {
            left -= text.skip(left);
        }
        return text;
    }

    private int length() {
        boolean wide = charset.name().startsWith("UTF-16");
        int start = Math.max(0, bytes.length - 64);
        Matcher mark = END_MARK.matcher(new String(bytes, start, bytes.length - start, charset));
        return bytes.length - (mark.find() ? mark.group().length() * (wide ? 2 : 1) : 0);
    }

    /** Drops byte-order marks at the start. CR, CRLF and the CRCRLF of a file converted twice each become one LF. */
    private static final class LineEnds extends Reader {
        private final Reader in;
        private final CharBuffer ahead = CharBuffer.allocate(8192).flip();
        private boolean begun;
        private int owed;

        LineEnds(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = 0;
            while (count < length && (owed > 0 || peek() >= 0)) {
                char c = owed > 0 ? '\n' : ahead.get();
                if (owed > 0) {
                    owed--;
                } else if (c == '\r') {
                    takeReturns();
                    continue;
                }
                begun |= c != '\uFEFF';
                if (begun) {
                    into[offset + count++] = c;
                }
            }
            return count == 0 && length > 0 ? -1 : count;
        }

        private void takeReturns() throws IOException {
            int returns = 1;
            for (; peek() == '\r'; returns++) {
                ahead.position(ahead.position() + 1);
            }
            owed = peek() == '\n' ? 0 : returns;
        }

        private int peek() throws IOException {
            if (!ahead.hasRemaining()) {
                ahead.limit(Math.max(0, in.read(ahead.array()))).position(0);
            }
            return ahead.hasRemaining() ? ahead.get(ahead.position()) : -1;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
