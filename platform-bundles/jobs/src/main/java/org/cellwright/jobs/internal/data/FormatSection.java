package org.cellwright.jobs.internal.data;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of the up to four parts of a number format. Each method gives nothing for a format that it cannot follow. */
record FormatSection(List<Token> tokens) {
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]+)(?:-\\w+)?]|([-+$():!^&'~{}<>= \u20AC\u00A3])"
                    // Alignment, colours and the language of Western dates change no character.
                    + "|(_.|\\[(?:black|blue|cyan|green|magenta|red|white|yellow|color ?\\d+|\\$-0?[1-9a-e]\\p{XDigit}{2})])"
                    + "|\\[[^]]*]|general|y+|m+|d+|h+|s+|.");
    private static final Pattern DIGITS = Pattern.compile("(?:#*0*|#+,#{0,2}0{1,3}|#+,###)(?:\\.0*#*)?%?");
    private static final int SECONDS_A_DAY = 86_400;
    /** Excel counts a 29 February 1900, so that only later days are right. */
    private static final int FIRST_TRUE_DAY = 61;

    private static final int LAST_DAY = 2_957_003;

    /** Text that is shown as it is, or a code in lower case. */
    record Token(String text, boolean literal) {
        boolean is(String code) {
            return !literal && text.equals(code);
        }

        boolean isDigit() {
            return is("0") || is("#");
        }
    }

    static List<FormatSection> parse(String code) {
        List<FormatSection> sections = new ArrayList<>(List.of(new FormatSection(new ArrayList<>())));
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            List<Token> tokens = sections.get(sections.size() - 1).tokens();
            Optional<String> literal = IntStream.rangeClosed(1, 4)
                    .mapToObj(token::group)
                    .filter(Objects::nonNull)
                    .findFirst();
            if (literal.isPresent()) {
                tokens.add(new Token(literal.get(), true));
            } else if (token.group().equals(";")) {
                sections.add(new FormatSection(new ArrayList<>()));
            } else if (token.group(5) == null) {
                tokens.add(new Token(token.group().toLowerCase(Locale.ROOT), false));
            }
        }
        return sections;
    }

    boolean has(String code) {
        return tokens.stream().anyMatch(token -> token.is(code));
    }

    boolean isConditional() {
        return codes().contains("[");
    }

    boolean isDate() {
        return tokens.stream()
                .anyMatch(token ->
                        !token.literal() && "ymdhs".indexOf(token.text().charAt(0)) >= 0);
    }

    private String codes() {
        return tokens.stream()
                .filter(token -> !token.literal())
                .map(Token::text)
                .collect(Collectors.joining());
    }

    Optional<String> text(String value) {
        return codes().matches("@*|general") ? Optional.of(fill(value)) : Optional.empty();
    }

    private String fill(String value) {
        return tokens.stream()
                .map(token -> token.literal() ? token.text() : value)
                .collect(Collectors.joining());
    }

    /** For a value that is not negative. */
    Optional<String> number(BigDecimal value) {
        String codes = codes();
        if (codes.equals("general")) {
            return Optional.of(fill(CellFormat.general(value)));
        }
        if (!DIGITS.matcher(codes).matches()) {
            return Optional.empty();
        }
        int point = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).is("."))
                .findFirst()
                .orElse(tokens.size());
        List<Token> before = tokens.subList(0, point);
        List<Token> after = tokens.subList(point, tokens.size());
        BigDecimal rounded = value.movePointRight(has("%") ? 2 : 0)
                .setScale((int) after.stream().filter(Token::isDigit).count(), RoundingMode.HALF_UP);
        String[] halves = (rounded.toPlainString() + ".").split("\\.", -1);
        String whole = halves[0].equals("0") ? "" : halves[0];
        // The thousands separator is the computer's own.
        if ((has(",") && whole.length() > 3)
                || (!after.isEmpty() && before.stream().noneMatch(Token::isDigit))) {
            return Optional.empty();
        }
        return Optional.of(wholePart(before, whole) + fraction(after, halves[1].replaceFirst("0+$", "")));
    }

    /** Fills the places from the right; the leftmost takes all digits that are left. */
    private static String wholePart(List<Token> tokens, String digits) {
        StringBuilder text = new StringBuilder();
        long places = tokens.stream().filter(Token::isDigit).count();
        int left = digits.length();
        for (int i = tokens.size() - 1; i >= 0; i--) {
            Token token = tokens.get(i);
            if (token.isDigit()) {
                int from = --places == 0 ? 0 : Math.max(0, left - 1);
                text.insert(0, left == 0 && token.is("0") ? "0" : digits.substring(from, left));
                left = from;
            } else if (!token.is(",")) {
                text.insert(0, token.text());
            }
        }
        return text.toString();
    }

    private static String fraction(List<Token> tokens, String digits) {
        StringBuilder text = new StringBuilder();
        int next = 0;
        for (Token token : tokens) {
            if (token.isDigit() && next < digits.length()) {
                text.append(digits.charAt(next++));
            } else if (!token.is("#")) {
                text.append(token.text());
            }
        }
        return text.toString();
    }

    /** Dates in digits only. Names of months and a bare slash follow the computer's language. */
    Optional<String> date(BigDecimal days, boolean from1904) {
        boolean hasDay = codes().contains("d") || codes().contains("y") || !codes().matches(".*[hs].*");
        if (days.doubleValue() < (hasDay && !from1904 ? FIRST_TRUE_DAY : 0) || days.doubleValue() > LAST_DAY) {
            return Optional.empty();
        }
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusSeconds(Math.round(days.doubleValue() * SECONDS_A_DAY));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.literal() || token.is(".") || token.is(",")) {
                text.append(token.text());
                continue;
            }
            int value = switch (token.text()) {
                case "yyyy" -> time.getYear();
                case "yy" -> time.getYear() % 100;
                case "m", "mm" -> isMinute(i) ? time.getMinute() : time.getMonthValue();
                case "d", "dd" -> time.getDayOfMonth();
                case "h", "hh" -> time.getHour();
                case "s", "ss" -> time.getSecond();
                default -> -1;
            };
            if (value < 0) {
                return Optional.empty();
            }
            text.append(value < 10 && token.text().length() == 2 ? "0" : "").append(value);
        }
        return Optional.of(text.toString());
    }

    /** An m is a minute after an hour or before a second, and otherwise a month. */
    private boolean isMinute(int index) {
        return new FormatSection(tokens.subList(0, index)).codes().matches(".*h[.,]*")
                || new FormatSection(tokens.subList(index + 1, tokens.size()))
                        .codes()
                        .matches("[.,]*s.*");
    }
}
