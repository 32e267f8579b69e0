package org.cellwright.driver.e10.internal.v4;

import java.util.Optional;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** Reads the answer to a V4 frame. The manual gives none; it is taken to be a bare return code. */
public final class V4Reply {
    private V4Reply() {}

    /** BS and HT are missing here, since they reject a frame in every protocol. */
    public static boolean isReturnCode(int code) {
        return code == Control.ACK || code == Control.BEL || code == Control.LF;
    }

    /** Empty for a wrong checksum or a timeout, which another try may cure. */
    public static Optional<Verdict> verdict(Message message) {
        if (message instanceof Message.ReturnCode answer) {
            return Optional.of(Verdict.ofReturnCode(answer.code()));
        }
        return message instanceof Message.Rejection rejection && rejection.code() == Control.HT
                ? Optional.of(Verdict.ofReturnCode(Control.HT))
                : Optional.empty();
    }
}
