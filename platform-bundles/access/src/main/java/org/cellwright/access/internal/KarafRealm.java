package org.cellwright.access.internal;

import java.util.Optional;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.callback.PasswordCallback;
import javax.security.auth.callback.UnsupportedCallbackException;
import javax.security.auth.login.LoginContext;
import javax.security.auth.login.LoginException;
import org.cellwright.access.Identity;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The JAAS realm that SSH also uses, whatever login modules it has been given. */
final class KarafRealm {
    private static final Logger LOG = LoggerFactory.getLogger(KarafRealm.class);

    private KarafRealm() {}

    static Optional<Identity> login(String name, String password) {
        // JAAS finds Karaf's login module through the thread's class loader, and a server's threads have their own.
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(KarafRealm.class.getClassLoader());
        try {
            LoginContext login = new LoginContext("karaf", callbacks -> {
                for (Callback callback : callbacks) {
                    if (callback instanceof NameCallback question) {
                        question.setName(name);
                    } else if (callback instanceof PasswordCallback question) {
                        question.setPassword(password.toCharArray());
                    } else {
                        throw new UnsupportedCallbackException(callback);
                    }
                }
            });
            login.login();
            return Optional.of(Identity.of(login.getSubject()));
        } catch (LoginException e) {
            LOG.debug("The realm has refused a login", e);
            return Optional.empty();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
