package org.cellwright.opcua.internal.server;

import java.security.cert.X509Certificate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cellwright.opcua.internal.OpcUaSettings;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;

/** What clients can connect to. */
final class Endpoints {
    /** The third current policy needs a signature that Java has under another name, and so a global provider. */
    private static final List<SecurityPolicy> POLICIES =
            List.of(SecurityPolicy.Basic256Sha256, SecurityPolicy.Aes128_Sha256_RsaOaep);

    private Endpoints() {}

    static Set<EndpointConfig> of(OpcUaSettings settings, List<String> names, X509Certificate certificate) {
        Set<EndpointConfig> endpoints = new LinkedHashSet<>();
        for (String name : names) {
            for (OpcUaSettings.Security security : OpcUaSettings.Security.values()) {
                if (security.compareTo(settings.security()) <= 0) {
                    for (SecurityPolicy policy :
                            security == OpcUaSettings.Security.NONE ? List.of(SecurityPolicy.None) : POLICIES) {
                        endpoints.add(EndpointConfig.newBuilder()
                                .setBindAddress(settings.host())
                                .setBindPort(settings.port())
                                .setHostname(OpcUaSettings.bracketed(name))
                                .setCertificate(certificate)
                                .setSecurityPolicy(policy)
                                .setSecurityMode(mode(security))
                                .addTokenPolicies(logins(settings, policy))
                                .build());
                    }
                }
            }
        }
        return endpoints;
    }

    private static MessageSecurityMode mode(OpcUaSettings.Security security) {
        return switch (security) {
            case ENCRYPT -> MessageSecurityMode.SignAndEncrypt;
            case SIGN -> MessageSecurityMode.Sign;
            case NONE -> MessageSecurityMode.None;
        };
    }

    /** A password is encrypted even where the connection is not. */
    private static UserTokenPolicy[] logins(OpcUaSettings settings, SecurityPolicy policy) {
        SecurityPolicy forPassword = policy == SecurityPolicy.None ? SecurityPolicy.Basic256Sha256 : policy;
        UserTokenPolicy account = new UserTokenPolicy(
                "username-" + forPassword.name(), UserTokenType.UserName, null, null, forPassword.getUri());
        return settings.anonymous()
                ? new UserTokenPolicy[] {
                    account, new UserTokenPolicy("anonymous", UserTokenType.Anonymous, null, null, null)
                }
                : new UserTokenPolicy[] {account};
    }
}
