package org.waylight.formats.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProxySelector;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.InputException;

class WebTest extends ServerCase {
    private Request request() {
        return Request.get(address + "/old", Duration.ofMinutes(1), 1000);
    }

    private static String fetch(Web web, Request request) {
        try (Reply reply = web.send(request)) {
            return new String(reply.bytes(), UTF_8);
        }
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream bytes = new GZIPOutputStream(packed)) {
            bytes.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 307, 308})
    void aRedirectedPostKeepsItsBody(int status) {
        reply(status, "moved", "Location: /new");
        reply(200, "answer");
        assertThat(fetch(Web.SYSTEM, request().posting("data=query"))).isEqualTo("answer");
        assertThat(last())
                .extracting(Seen::method, Seen::target, Seen::body)
                .containsExactly("POST", "/new", "data=query");
        assertThat(last().headers().getFirst("User-Agent")).startsWith("Waylight/");
    }

    @Test
    void seeOtherIsFollowedWithAGet() {
        reply(303, "", "Location: " + address + "/result");
        reply(200, "answer");
        fetch(Web.SYSTEM, request().posting("data=query"));
        assertThat(last()).extracting(Seen::method, Seen::target).containsExactly("GET", "/result");
    }

    @Test
    void redirectsThatLoopOrLeadAstrayAreRefused() {
        for (int i = 0; i < 6; i++) {
            reply(302, "", "Location: /old");
        }
        assertThatThrownBy(() -> fetch(Web.SYSTEM, request())).hasMessageContaining("redirects more than 5 times");
        assertThatThrownBy(() -> request().redirected(302, "mailto:someone")).hasMessageContaining("no web address");
        Request secure = Request.get(address.replace("http", "https"), Duration.ZERO, 0);
        assertThatThrownBy(() -> secure.redirected(301, address)).hasMessageContaining("not secure");
    }

    @Test
    void aPackedReplyIsUnpackedAndLimitedByItsUnpackedSize() throws IOException {
        reply(200, gzip("answer"), "Content-Encoding: gzip");
        reply(200, gzip("x".repeat(1001)), "Content-Encoding: gzip");
        reply(200, Arrays.copyOf(gzip("answer"), 14), "Content-Encoding: gzip");
        assertThat(fetch(Web.SYSTEM, request())).isEqualTo("answer");
        assertThatThrownBy(() -> fetch(Web.SYSTEM, request())).hasMessageContaining("more than the limit of 1 kB");
        assertThatThrownBy(() -> fetch(Web.SYSTEM, request())).hasMessageContaining("damaged or cut short");
    }

    @Test
    void aBrokenConnectionIsToldFromAServerThatIsGone() {
        replies.add(exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write(new byte[10]);
            exchange.getResponseBody().flush();
            exchange.getResponseBody().close();
        });
        assertThatThrownBy(() -> fetch(Web.SYSTEM, request())).hasMessageMatching(".*(broke before|closed the conn).*");
        server.stop(0);
        assertThatThrownBy(() -> fetch(Web.SYSTEM, request())).hasMessageContaining("127.0.0.1 cannot be reached");
    }

    @Test
    void aBodyThatNeverComesIsGivenUp() {
        BodyStream body = new BodyStream(Request.get(address, Duration.ZERO, 1));
        assertThatThrownBy(body::read).hasMessageContaining("fell silent");
    }

    @Test
    void anInterruptEndsTheWaitForABody() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        replies.add(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().flush();
            released.join();
        });
        try (Reply reply = Web.SYSTEM.send(request())) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(reply::bytes).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
            released.complete(null);
        }
    }

    @Test
    void aRequestGoesThroughTheProxyAndAFailureNamesIt() {
        Web proxied = new Web(ProxySelector.of(server.getAddress()));
        reply(200, "answer");
        assertThat(fetch(proxied, request())).isEqualTo("answer");
        assertThat(last().target()).as("a proxy is sent the whole address").isEqualTo(address + "/old");
        server.stop(0);
        assertThatThrownBy(() -> fetch(proxied, request())).hasMessageContaining("through the proxy 127.0.0.1:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "localhost/api", "ftp://localhost", "http://", "http://local host", "http://localhost:99999"
            })
    void whatIsNoWebAddressIsRefused(String text) {
        assertThatThrownBy(() -> Request.webAddress(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("http:// or https://");
    }
}
