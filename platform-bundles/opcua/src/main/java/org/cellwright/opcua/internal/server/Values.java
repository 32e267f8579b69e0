package org.cellwright.opcua.internal.server;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cellwright.opcua.internal.model.Sample;
import org.cellwright.opcua.internal.model.Type;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.jspecify.annotations.Nullable;

/** Translates values between the nodes and OPC UA. */
final class Values {
    private Values() {}

    static NodeId dataType(Type type) {
        return switch (type) {
            case FLAG -> NodeIds.Boolean;
            case WHOLE -> NodeIds.Int32;
            case LONG -> NodeIds.Int64;
            case NUMBER, NUMBERS -> NodeIds.Double;
            case TEXT, TEXTS -> NodeIds.String;
            case TIME -> NodeIds.DateTime;
        };
    }

    static int rank(Type type) {
        return type == Type.TEXTS || type == Type.NUMBERS ? ValueRanks.OneDimension : ValueRanks.Scalar;
    }

    static DataValue write(Sample sample) {
        Object value = sample.value();
        if (value instanceof Instant time) {
            value = new DateTime(time);
        } else if (value instanceof List<?> texts) {
            value = texts.stream().map(String::valueOf).toArray(String[]::new);
        }
        long status = switch (sample.quality()) {
            case GOOD -> StatusCodes.Good;
            case OLD -> StatusCodes.Uncertain_LastUsableValue;
            case AWAITED -> StatusCodes.Bad_WaitingForInitialData;
            case UNKNOWN -> StatusCodes.Bad_NoData;
            case OFFLINE -> StatusCodes.Bad_NoCommunication;
            case FAULT -> StatusCodes.Bad_DeviceFailure;
            case MISCONFIGURED -> StatusCodes.Bad_ConfigurationError;
        };
        return new DataValue(new Variant(value), new StatusCode(status), DateTime.now());
    }

    /** A number may have any numeric type, since PLCs differ. A null is an empty text or list, and never a number. */
    static Object read(Type type, @Nullable Object value) throws UaException {
        if (type == Type.TEXTS || type == Type.NUMBERS) {
            Object[] items = value instanceof Object[] array
                    ? array
                    : Stream.ofNullable(value).toArray();
            List<Object> list = new ArrayList<>();
            for (Object item : items) {
                list.add(read(type == Type.TEXTS ? Type.TEXT : Type.NUMBER, item));
            }
            return list;
        } else if (type == Type.TEXT && (value == null || value instanceof String)) {
            return Objects.toString(value, "");
        } else if (type == Type.FLAG && value instanceof Boolean) {
            return value;
        } else if ((type == Type.NUMBER || type == Type.WHOLE) && value instanceof Number number) {
            return number(type, number);
        }
        throw new UaException(StatusCodes.Bad_TypeMismatch);
    }

    private static Object number(Type type, Number given) throws UaException {
        // By way of its text, a Float of 0.1 stays 0.1.
        double number = Double.parseDouble(given.toString());
        if (!Double.isFinite(number) || (type == Type.WHOLE && number != (int) number)) {
            throw new UaException(StatusCodes.Bad_OutOfRange);
        }
        return type == Type.WHOLE ? (Object) (int) number : (Object) number;
    }

    /** A unit that UN/CEFACT has no code for, such as a step, has the id -1. */
    static EUInformation unit(String unit) {
        String code = switch (unit) {
            case "mm" -> "MMT";
            case "cm" -> "CMT";
            case "m" -> "MTR";
            case "um", "µm" -> "4H";
            case "in", "inch" -> "INH";
            case "deg", "°" -> "DD";
            case "rad" -> "C81";
            case "s" -> "SEC";
            case "ms" -> "C26";
            case "Hz" -> "HTZ";
            case "%" -> "P1";
            case "mm/s" -> "C16";
            default -> "";
        };
        return new EUInformation(
                "http://www.opcfoundation.org/UA/units/un/cefact",
                code.chars().reduce((id, letter) -> id << 8 | letter).orElse(-1),
                LocalizedText.english(unit),
                LocalizedText.english(unit));
    }
}
