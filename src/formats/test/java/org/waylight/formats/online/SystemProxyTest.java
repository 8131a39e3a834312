package org.waylight.formats.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only the choice is tested, so nothing is connected to. */
class SystemProxyTest {
    private final Properties properties = new Properties();

    private String chosen(Map<String, String> environment, String address) {
        ProxySelector platform = ProxySelector.of(InetSocketAddress.createUnresolved("platform", 1));
        return new SystemProxy(environment, properties, platform)
                                .select(URI.create(address))
                                .get(0)
                                .address()
                        instanceof InetSocketAddress proxy
                ? proxy.getHostString() + ":" + proxy.getPort()
                : "direct";
    }

    @ParameterizedTest
    @CsvSource({
        "https_proxy, http://gate:3128/, https://maps.example, gate:3128",
        "HTTPS_PROXY, gate:8080, https://maps.example, gate:8080",
        "http_proxy, http://gate, http://maps.example, gate:80",
        "all_proxy, gate:3128, https://maps.example, gate:3128",
        "http_proxy, gate:3128, https://maps.example, platform:1",
        "https_proxy, '', https://maps.example, platform:1",
        "http_proxy, gate:3128, http://localhost:8080, direct",
        "http_proxy, gate:3128, http://127.0.0.1, direct",
        "http_proxy, gate:3128, http://[::1], direct"
    })
    void theVariableForTheSchemeNamesTheProxy(String variable, String value, String address, String proxy) {
        assertThat(chosen(Map.of(variable, value), address)).isEqualTo(proxy);
    }

    @ParameterizedTest
    @CsvSource({
        "*, direct",
        "maps.example, direct",
        "'other, .MAPS.example', direct",
        "*.maps.example, direct",
        "tiles.maps.example:8443, direct",
        "tiles.maps.example:80, gate:1",
        "aps.example, gate:1"
    })
    void noProxyExemptsAHostAndItsSubdomains(String exempt, String proxy) {
        assertThat(chosen(Map.of("https_proxy", "gate:1", "NO_PROXY", exempt), "https://tiles.maps.example:8443"))
                .isEqualTo(proxy);
    }

    @Test
    void javasOwnPropertyComesFirst() {
        properties.setProperty("https.proxyHost", "platform");
        assertThat(chosen(Map.of("https_proxy", "gate:1"), "https://maps.example"))
                .isEqualTo("platform:1");
    }

    @Test
    void aSocksProxyIsRefusedWithoutShowingItsPassword() {
        assertThatThrownBy(() -> chosen(Map.of("ALL_PROXY", "socks5://me:secret@gate:1080"), "https://maps.example"))
                .hasMessageContaining("ALL_PROXY must name an HTTP proxy")
                .hasMessageNotContaining("secret");
    }
}
