package org.redraw.cli.page;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A headless Chromium with one tab, driven over its DevTools protocol on loopback. It can resolve no host. */
final class Browser implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 120;

    private final Process process;
    private final WebSocket socket;
    private final BlockingQueue<JsonObject> messages = new LinkedBlockingQueue<>();
    private final List<String> complaints = new ArrayList<>();
    private String session;
    private String url = "about:blank";
    private boolean loaded;
    private int calls;

    Browser(Path executable, Path profile) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                executable.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                url));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium refuses to start as root with it.
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(profile.resolve("log").toFile())
                .start();
        try {
            socket = HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .newWebSocketBuilder()
                    .buildAsync(endpoint(profile), new Listener())
                    .join();
            JsonElement tab = call("Target.createTarget", Map.of("url", url)).get("targetId");
            session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                    .get("sessionId")
                    .getAsString();
            for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
                call(domain + ".enable", Map.of());
            }
        } catch (IOException | RuntimeException e) {
            process.destroy();
            throw e;
        }
    }

    /** The browser that the variable CHROMIUM names, or else one on the PATH. */
    static Optional<Path> find() {
        Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }

    private URI endpoint(Path profile) throws IOException, InterruptedException {
        Path announcement = profile.resolve("DevToolsActivePort");
        for (int tenth = 0; tenth < PATIENCE_SECONDS * 10 && !process.waitFor(100, TimeUnit.MILLISECONDS); tenth++) {
            List<String> lines = Files.exists(announcement) ? Files.readAllLines(announcement) : List.of();
            if (lines.size() == 2) {
                return URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
            }
        }
        throw new IOException("Chromium did not start: " + Files.readString(profile.resolve("log")));
    }

    void open(Path page) throws InterruptedException {
        url = page.toUri().toString();
        complaints.clear();
        loaded = false;
        call("Page.navigate", Map.of("url", url));
        while (!loaded) {
            receive();
        }
    }

    void resize(int width, int height) throws InterruptedException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** The script's value, once the page has been painted. */
    String evaluate(String script) throws InterruptedException {
        String painted = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))";
        JsonObject answer = call(
                "Runtime.evaluate",
                Map.of("expression", painted + ".then(() => String(" + script + "))", "awaitPromise", true));
        if (answer.has("exceptionDetails")) {
            throw new AssertionError(script + " failed: " + answer);
        }
        return answer.getAsJsonObject("result").get("value").getAsString();
    }

    /** Waits until the promise that the script gives is settled. */
    void await(String promise) throws InterruptedException {
        call("Runtime.evaluate", Map.of("expression", promise, "awaitPromise", true));
    }

    /** Moves the mouse to the middle of the element that the script gives. */
    void hover(String element) throws InterruptedException {
        String[] place = evaluate("(({x, y, width, height}) => [x + width / 2, y + height / 2])(" + element
                        + ".getBoundingClientRect())")
                .split(",");
        call(
                "Input.dispatchMouseEvent",
                Map.of("type", "mouseMoved", "x", Double.valueOf(place[0]), "y", Double.valueOf(place[1])));
    }

    void screenshot(Path file) throws IOException, InterruptedException {
        Files.createDirectories(file.getParent());
        Files.write(
                file,
                Base64.getDecoder()
                        .decode(call("Page.captureScreenshot", Map.of())
                                .get("data")
                                .getAsString()));
    }

    /** All that the open page logged, threw or requested. */
    List<String> complaints() {
        return List.copyOf(complaints);
    }

    private JsonObject call(String method, Map<String, Object> parameters) throws InterruptedException {
        JsonObject request = new Gson()
                .toJsonTree(Map.of("id", ++calls, "method", method, "params", parameters))
                .getAsJsonObject();
        if (session != null) {
            request.addProperty("sessionId", session);
        }
        socket.sendText(request.toString(), true).join();
        JsonObject message = receive();
        while (!message.has("id")) {
            message = receive();
        }
        if (message.has("error")) {
            throw new AssertionError(method + " failed: " + message);
        }
        return message.getAsJsonObject("result");
    }

    private JsonObject receive() throws InterruptedException {
        JsonObject message = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (message == null) {
            throw new AssertionError("Chromium does not answer.");
        }
        switch (message.has("method") ? message.get("method").getAsString() : "") {
            case "Page.loadEventFired" -> loaded = true;
            case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
                complaints.add(message.toString());
            case "Network.requestWillBeSent" -> {
                String requested = message.getAsJsonObject("params")
                        .getAsJsonObject("request")
                        .get("url")
                        .getAsString();
                if (!requested.equals(url) && !requested.startsWith("data:")) {
                    complaints.add("Request for " + requested);
                }
            }
            default -> {}
        }
        return message;
    }

    @Override
    public void close() {
        List<ProcessHandle> helpers = process.descendants().toList();
        socket.abort();
        process.destroy();
        process.onExit().join();
        helpers.forEach(ProcessHandle::destroyForcibly);
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                messages.add(JsonParser.parseString(text.toString()).getAsJsonObject());
                text.setLength(0);
            }
            source.request(1);
            return null;
        }
    }
}
