package org.cellwright.access.internal;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.cellwright.api.text.TextFiles;

/** Passwords as they are stored: {@code {PBKDF2-SHA512}rounds:salt:hash}, in Base64. */
final class Passwords {
    /** OWASP's figure for PBKDF2 with SHA-512. */
    static final int ROUNDS = 210_000;

    private static final String PREFIX = "{PBKDF2-SHA512}";
    private static final Pattern HASH =
            Pattern.compile(Pattern.quote(PREFIX) + "([1-9]\\d{0,6}):([A-Za-z0-9+/]{22}):([A-Za-z0-9+/]{43})");
    private static final Pattern ANY_SCHEME = Pattern.compile("\\{(CRYPT|PBKDF2[^}]*)}.*");
    private static final int MOST_REMEMBERED = 1000;

    private final int rounds;
    private final SecureRandom random = new SecureRandom();
    private final SecretKeySpec key = new SecretKeySpec(randomBytes(32), "HmacSHA256");

    /** By stored hash, the fingerprint of the password that has matched it, so that the work is done once. */
    private final Map<String, byte[]> matched = new ConcurrentHashMap<>();

    Passwords(int rounds) {
        this.rounds = rounds;
    }

    /** Whether the stored text is the password itself. A placeholder, which Karaf fills in, is not. */
    static boolean isPlain(String stored) {
        return !stored.isEmpty() && !ANY_SCHEME.matcher(stored).matches() && !stored.contains("${");
    }

    /** False for an empty password, a damaged hash, and one of Karaf's own unsalted ones. */
    static boolean isUsable(String stored) {
        return HASH.matcher(stored).matches()
                || !(stored.isEmpty() || ANY_SCHEME.matcher(stored).matches());
    }

    String hash(String password) {
        byte[] salt = randomBytes(16);
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        String stored = PREFIX + rounds + ":" + base64.encodeToString(salt) + ":"
                + base64.encodeToString(derive(password, salt, rounds));
        remember(stored, password);
        return stored;
    }

    boolean matches(String password, String stored) {
        Matcher hash = HASH.matcher(stored);
        if (!hash.matches()) {
            return isUsable(stored) && MessageDigest.isEqual(fingerprint(password), fingerprint(stored));
        }
        if (MessageDigest.isEqual(fingerprint(password), matched.get(stored))) {
            return true;
        }
        Base64.Decoder base64 = Base64.getDecoder();
        boolean right = MessageDigest.isEqual(
                derive(password, base64.decode(hash.group(2)), Integer.parseInt(hash.group(1))),
                base64.decode(hash.group(3)));
        if (right) {
            remember(stored, password);
        }
        return right;
    }

    /** Takes as long as a wrong password does, so that the time does not tell which names exist. */
    void pretendToCheck(String password) {
        var unused = derive(password, new byte[16], rounds);
    }

    /** A quick digest, under a key that lives only in this server's memory. */
    byte[] fingerprint(String password) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            return mac.doFinal(TextFiles.compose(password).getBytes(StandardCharsets.UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private void remember(String stored, String password) {
        if (matched.size() >= MOST_REMEMBERED) {
            matched.clear();
        }
        matched.put(stored, fingerprint(password));
    }

    private static byte[] derive(String password, byte[] salt, int rounds) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                    .generateSecret(new PBEKeySpec(TextFiles.compose(password).toCharArray(), salt, rounds, 256))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }
}
