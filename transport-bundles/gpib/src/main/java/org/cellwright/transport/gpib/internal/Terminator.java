package org.cellwright.transport.gpib.internal;

/** What ends a message on the bus, besides EOI. */
enum Terminator {
    CRLF(0),
    CR(1),
    LF(2),
    /** Nothing: EOI comes with the last character. */
    EOI(3);

    /** For {@code ++eos}. */
    final int code;

    Terminator(int code) {
        this.code = code;
    }
}
