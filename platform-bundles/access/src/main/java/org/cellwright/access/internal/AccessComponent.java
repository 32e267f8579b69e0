package org.cellwright.access.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.karaf.jaas.modules.EncryptionService;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.access.LocalAccounts;
import org.cellwright.api.health.HealthCheck;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Puts the parts together, and looks at the files of accounts once a second. */
@Component(service = {})
public final class AccessComponent {
    /** The value of {@code encryption.name} in {@code etc/org.apache.karaf.jaas.cfg}. */
    private static final String ENCRYPTION = "cellwright";

    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "cellwright-accounts");
        thread.setDaemon(true);
        return thread;
    });
    private final List<ServiceRegistration<?>> registrations;

    @Activate
    public AccessComponent(BundleContext context, @Reference AuditLog audit) {
        Passwords passwords = new Passwords(Passwords.ROUNDS);
        Path etc = Path.of(context.getProperty("karaf.etc"));
        UsersFile file = UsersFile.ofPasswords(etc.resolve("users.properties"), passwords);
        UsersFile keys = UsersFile.ofKeys(etc.resolve("keys.properties"));
        PasswordCheck check =
                new PasswordCheck(passwords, file, new Throttle(RealmAccounts.FREE_FOR_NAME, System::nanoTime), audit);
        Accounts accounts = new RealmAccounts(
                (name, password) -> check.signingIn(password, () -> KarafRealm.login(name, password)),
                passwords,
                file,
                audit,
                System::nanoTime);
        EncryptionService encryption = options -> check;
        registrations = List.of(
                context.registerService(
                        EncryptionService.class, encryption, FrameworkUtil.asDictionary(Map.of("name", ENCRYPTION))),
                context.registerService(Accounts.class, accounts, null),
                context.registerService(LocalAccounts.class, new FileAccounts(file, keys, passwords), null),
                context.registerService(HealthCheck.class, new AccountsCheck(file, keys), null));
        var unused = watcher.scheduleWithFixedDelay(
                () -> List.of(keys, file).forEach(UsersFile::tidy), 0, 1, TimeUnit.SECONDS);
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
        watcher.shutdown();
    }
}
