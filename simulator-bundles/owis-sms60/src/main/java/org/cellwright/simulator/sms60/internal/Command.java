package org.cellwright.simulator.sms60.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * The commands of section 3.1; GO and STP have two rows each, because section 3.2 treats their forms apart. In a
 * syntax, n is an axis. The four signs say whether it is heard during GO, EFREE, REF and JON.
 */
enum Command {
    ACC("ACCn=", "----", 1, 8191),
    GET_ACC("?ACCn", "----"),
    AXIS("AXIS=", "----", 1, 6),
    GET_AXIS("?AXIS", "----"),
    CNT("CNTn=", "----", Command.COUNTER_MIN, Command.COUNTER_MAX),
    GET_CNT("?CNTn", "++-+"),
    EFREE("EFREEn", "----"),
    FVEL("FVELn=", "----", 1, 8191),
    GET_FVEL("?FVELn", "----"),
    GO_ALL("GO", "----"),
    GO("GOn", "+---"),
    GET_HYST("?HYSTn", "----"),
    JOFF("JOFF", "---+"),
    JON("JON", "----"),
    JPLA("JPLA=", "----", 0, 66),
    GET_JPLA("?JPLA", "---+"),
    JVX("JVX=", "----", 1, 8191),
    GET_JVX("?JVX", "---+"),
    JVY("JVY=", "----", 1, 8191),
    GET_JVY("?JVY", "---+"),
    KOFF("KOFF", "----"),
    KON("KON", "----"),
    LM("LMn=", "----", 0, 31),
    GET_LM("?LMn", "----"),
    LS("LSn=", "----", 0, 31),
    GET_LS("?LSn", "----"),
    LVEL("LVELn=", "----", 1, 8191),
    GET_LVEL("?LVELn", "----"),
    MOD("MODn=", "+---", 0, 1),
    GET_MOD("?MODn", "+---"),
    MOFF("MOFFn", "----"),
    MON("MONn", "----"),
    GET_MOV("?MOV", "++-+"),
    MRST("MRST", "----"),
    PCR("PCRn=", "----", 0, 100),
    GET_PCR("?PCRn", "----"),
    REF("REFn=", "----", 1, 2),
    GET_REF("?REF", "+++-"),
    RST("RST", "----"),
    SET("SETn=", "+---", Command.COUNTER_MIN, Command.COUNTER_MAX),
    GET_SET("?SETn", "+---"),
    GET_ST("?ST", "++++"),
    STP_ALL("STP", "++-+"),
    STP("STPn", "++++"),
    GET_STP("?STP", "+++-"),
    GET_SW("?SWn", "++-+"),
    TERM("TERM=", "----", 0, 1),
    GET_TERM("?TERM", "----"),
    GET_VACT("?VACTn", "++-+"),
    GET_VD("?VD", "----"),
    VEL("VELn=", "----", 1, 8191),
    GET_VEL("?VELn", "----"),
    VGO("VGOn=", "----", -8191, 8191),
    JDIR("JDIR=", "----", 0, 11),
    GET_JDIR("?JDIR", "---+"),
    POS("POSn=", "++-+", Command.COUNTER_MIN, Command.COUNTER_MAX),
    GET_POS("?POSn", "++-+"),
    GET_RDNE("?RDNEn", "++-+");

    static final int COUNTER_MIN = -8_388_608;
    static final int COUNTER_MAX = 8_388_607;

    private final String syntax;
    private final String heard;
    private final int min;
    private final int max;

    Command(String syntax, String heard) {
        this(syntax, heard, 0, 0);
    }

    Command(String syntax, String heard, int min, int max) {
        this.syntax = syntax;
        this.heard = heard;
        this.min = min;
        this.max = max;
    }

    static Optional<Command> withSyntax(String syntax) {
        return Arrays.stream(values())
                .filter(command -> command.syntax.equals(syntax))
                .findFirst();
    }

    boolean isHeardDuring(Activity activity) {
        return switch (activity) {
            case IDLE, VGO -> true;
            case GO -> heard.charAt(0) == '+';
            case EFREE -> heard.charAt(1) == '+';
            case REF -> heard.charAt(2) == '+';
            case JON -> heard.charAt(3) == '+';
        };
    }

    boolean allows(long value) {
        return value >= min && value <= max && !(this == VGO && value == 0);
    }
}
