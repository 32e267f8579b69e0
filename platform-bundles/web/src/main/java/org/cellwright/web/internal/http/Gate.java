package org.cellwright.web.internal.http;

import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.access.Account;
import org.cellwright.access.Accounts;
import org.cellwright.access.SignInRefused;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.TextFiles;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Finds out who asks, and turns away what another site has made a browser send. */
public final class Gate {
    /** Fewer than the server has threads, so that logins which wait for each other leave some for a stop. */
    private final Semaphore signingIn = new Semaphore(24);

    private final Supplier<Accounts> accounts;
    private final Sessions sessions;

    public Gate(Supplier<Accounts> accounts, Sessions sessions) {
        this.accounts = accounts;
        this.sessions = sessions;
    }

    static String origin(Request request) {
        return "http " + Request.getRemoteAddr(request);
    }

    /** A browser says where a request comes from, and a page cannot make it lie. Programs say nothing. */
    static void refuseCrossSite(Request request) {
        HttpFields headers = request.getHeaders();
        String site = headers.get("Sec-Fetch-Site");
        String origin = headers.get("Origin");
        boolean own = site != null
                ? site.equals("same-origin")
                : origin == null || origin.replaceFirst("^https?://", "").equalsIgnoreCase(headers.get("Host"));
        if (!own) {
            throw new Problem(
                    HttpStatus.FORBIDDEN_403, Reason.FORBIDDEN, "A page of another site may change nothing here");
        }
    }

    /** By its password if the request has one, or else by its cookie. No other login holds up a stop. */
    Account identify(Request request, boolean stop) {
        String authorization = request.getHeaders().get("Authorization");
        if (authorization == null) {
            return session(request)
                    .orElseThrow(() -> unknown(request, "Sign in, or send a name and a password with HTTP Basic"));
        }
        String[] credentials = basic(authorization).split(":", 2);
        if (credentials.length < 2) {
            throw unknown(request, "The Authorization header is not HTTP Basic");
        }
        Optional<Account> known =
                stop ? accounts.get().recognise(credentials[0], credentials[1], origin(request)) : Optional.empty();
        return known.orElseGet(() -> check(request, credentials[0], credentials[1]));
    }

    public Optional<Account> session(Request request) {
        return tokens(request).flatMap(token -> sessions.find(token).stream()).findFirst();
    }

    public Account check(Request request, String name, String password) {
        if (!signingIn.tryAcquire()) {
            throw Problem.overloaded("Too many are signing in at once; try again");
        }
        try {
            return accounts.get().signIn(name, password, origin(request));
        } catch (SignInRefused e) {
            String why = Objects.toString(e.getMessage());
            throw e.retryAfter().isZero()
                    ? unknown(request, why)
                    : new Problem(HttpStatus.TOO_MANY_REQUESTS_429, Reason.FORBIDDEN, why)
                            .with("Retry-After", Long.toString(e.retryAfter().toSeconds()));
        } finally {
            signingIn.release();
        }
    }

    /** Ends the request's session, if any, and gives the Set-Cookie for a new one. */
    public String open(Request request, Account account) {
        tokens(request).forEach(sessions::close);
        return cookie(request, sessions.open(account));
    }

    /** Ends the request's session, and gives the Set-Cookie that removes it. */
    public String close(Request request) {
        tokens(request).forEach(sessions::close);
        return cookie(request, "") + "; Max-Age=0";
    }

    private static String cookie(Request request, String value) {
        boolean secure = request.isSecure()
                || Objects.toString(request.getHeaders().get("Origin")).startsWith("https:");
        return cookieName(request) + "=" + value + "; Path=/; HttpOnly; SameSite=Strict" + (secure ? "; Secure" : "");
    }

    /** A browser gives the cookies of a host to all its ports, and two servers may share a host. */
    private static String cookieName(Request request) {
        return "cellwright-" + Request.getLocalPort(request);
    }

    private static Stream<String> tokens(Request request) {
        return Request.getCookies(request).stream()
                .filter(cookie -> cookie.getName().equals(cookieName(request)))
                .map(HttpCookie::getValue);
    }

    private static String basic(String authorization) {
        try {
            if (!authorization.regionMatches(true, 0, "Basic ", 0, 6)) {
                return "";
            }
            // Clients differ: some send UTF-8, and some Latin-1.
            return TextFiles.decode(
                    Base64.getDecoder().decode(authorization.substring(6).strip()));
        } catch (IllegalArgumentException | CellwrightException malformed) {
            return "";
        }
    }

    /** A challenge would make a browser open its own dialog over the page. */
    private static Problem unknown(Request request, String sentence) {
        Problem problem = new Problem(HttpStatus.UNAUTHORIZED_401, Reason.FORBIDDEN, sentence);
        boolean fromPage = request.getHeaders().contains("Referer")
                || request.getHeaders().contains("Origin")
                || tokens(request).findAny().isPresent();
        return fromPage ? problem : problem.with("WWW-Authenticate", "Basic realm=\"Cellwright\", charset=\"UTF-8\"");
    }
}
