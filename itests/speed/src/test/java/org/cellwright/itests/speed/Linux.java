package org.cellwright.itests.speed;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.Pointer;

/** The C library's functions, under their own names. The layouts of their structures are those of 64-bit Linux. */
final class Linux {
    /** O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC */
    static final int OPEN_FLAGS = 0x2 | 0x100 | 0x800 | 0x80000;

    static final int READABLE = 1;

    static {
        Native.register("c");
    }

    private Linux() {}

    static native int posix_openpt(int flags) throws LastErrorException;

    static native int unlockpt(int fd) throws LastErrorException;

    static native String ptsname(int fd);

    static native int open(String path, int flags) throws LastErrorException;

    static native int tcgetattr(int fd, byte[] termios) throws LastErrorException;

    static native void cfmakeraw(byte[] termios);

    static native int tcsetattr(int fd, int when, byte[] termios) throws LastErrorException;

    static native int epoll_create1(int flags) throws LastErrorException;

    static native int epoll_ctl(int epoll, int operation, int fd, int[] event) throws LastErrorException;

    static native int epoll_pwait2(int epoll, int[] events, int most, long[] timeout, Pointer signals);

    static native long read(int fd, byte[] buffer, long size);

    static native long write(int fd, byte[] bytes, long size);

    static native int close(int fd);
}
