package org.waylight.formats.online;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;

/** Sends HTTP requests that carry Waylight's name, each with a limit on its time and on the size of its reply. */
final class Web {
    private static final String USER_AGENT =
            "Waylight/" + Objects.requireNonNullElse(Web.class.getPackage().getImplementationVersion(), "0")
                    + " (desktop app that shows searches on road maps)";
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .connectTimeout(Duration.ofSeconds(10))
            .followRedirects(HttpClient.Redirect.NORMAL)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    private Web() {}

    static HttpRequest.Builder to(String address) {
        try {
            return HttpRequest.newBuilder(URI.create(address)).header("User-Agent", USER_AGENT);
        } catch (IllegalArgumentException bad) {
            throw new InputException("\"" + address + "\" is not an address that begins with http:// or https://", bad);
        }
    }

    static HttpResponse<byte[]> send(HttpRequest request, Duration patience, int mostBytes) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<byte[]>> reply = CLIENT.sendAsync(
                request,
                info -> HttpResponse.BodySubscribers.mapping(
                        HttpResponse.BodySubscribers.ofByteArrayConsumer(part -> {
                            part.ifPresent(body::writeBytes);
                            if (body.size() > mostBytes) {
                                throw new InputException(
                                        "the reply is larger than the limit of " + Units.bytes(mostBytes));
                            }
                        }),
                        done -> body.toByteArray()));
        String host = request.uri().getHost();
        try {
            return reply.get(patience.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException failure) {
            throw new InputException(
                    body.size() > mostBytes
                            ? host + " sent more than the limit of " + Units.bytes(mostBytes)
                            : host + " cannot be reached; you may be offline",
                    failure);
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            reply.cancel(true);
        }
    }
}
