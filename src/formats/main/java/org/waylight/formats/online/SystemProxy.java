package org.waylight.formats.online;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;

/**
 * Chooses the proxy for an address. Java's own properties, such as {@code https.proxyHost}, come first. Next are the
 * variables {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}, which Java does not read,
 * and last the desktop's settings. A server on this computer is always reached directly.
 */
final class SystemProxy extends ProxySelector {
    private static final List<Proxy> DIRECT = List.of(Proxy.NO_PROXY);

    private final Map<String, String> environment;
    private final Properties properties;
    private final ProxySelector platform;

    /** @param platform Java's own selector, which knows its properties and the desktop's settings */
    SystemProxy(Map<String, String> environment, Properties properties, ProxySelector platform) {
        this.environment = environment;
        this.properties = properties;
        this.platform = platform;
    }

    @Override
    public List<Proxy> select(URI address) {
        String scheme = address.getScheme().toLowerCase(Locale.ROOT);
        String host = address.getHost().toLowerCase(Locale.ROOT);
        if (host.matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
            return DIRECT;
        }
        Optional<String> variable = firstSet(scheme + "_proxy", "all_proxy");
        if (variable.isEmpty() || properties.containsKey(scheme + ".proxyHost")) {
            return platform.select(address);
        }
        return isExempt(host, address.getPort()) ? DIRECT : List.of(proxyIn(variable.get()));
    }

    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
        platform.connectFailed(address, proxy, failure);
    }

    /** The first of some variables that has a value. Each is looked for in lower case, then in upper case. */
    private Optional<String> firstSet(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(name, name.toUpperCase(Locale.ROOT)))
                .filter(name -> !valueOf(name).isEmpty())
                .findFirst();
    }

    private String valueOf(String variable) {
        return environment.getOrDefault(variable, "").strip();
    }

    /** An entry of {@code no_proxy} stands for a host and all its subdomains, and {@code *} for every host. */
    private boolean isExempt(String host, int port) {
        return firstSet("no_proxy").stream()
                .flatMap(name ->
                        Arrays.stream(valueOf(name).toLowerCase(Locale.ROOT).split("[,\\s]+")))
                .map(entry -> entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + port + "$", ""))
                .anyMatch(entry -> entry.equals("*") || ("." + host).endsWith("." + entry));
    }

    /** The refusal does not repeat the variable's value, which may hold a password. */
    private Proxy proxyIn(String variable) {
        String value = valueOf(variable);
        String refusal = "the variable " + variable + " must name an HTTP proxy, as in http://proxy.example:3128";
        URI proxy;
        try {
            proxy = Request.webAddress(value.contains("://") ? value : "http://" + value);
        } catch (InputException unusable) {
            throw new InputException(refusal);
        }
        return new Proxy(
                Proxy.Type.HTTP,
                InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()));
    }
}
