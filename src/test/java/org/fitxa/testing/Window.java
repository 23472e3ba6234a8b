package org.fitxa.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A window of Chromium with cookies and storage of its own. Closing it fails the test if a script went wrong. */
public class Window implements AutoCloseable {
    private static Browser chromium;

    protected final Server server;
    private final BrowserContext context;
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private Page page;

    public Window(Server server, String language) {
        this.server = server;
        context = chromium()
                .newContext(new Browser.NewContextOptions()
                        .setViewportSize(1366, 768)
                        .setLocale(language));
        context.setDefaultTimeout(Integer.getInteger("patience", 60_000));
        context.grantPermissions(List.of("clipboard-read", "clipboard-write"));
        context.onWebError(error -> faults.add(error.error()));
        // A refusal is logged as an error, and so is a request that the next one overtook.
        context.onConsoleMessage(message -> {
            if (message.type().equals("error")
                    && !message.text().matches("Failed to load resource.*|htmx:(afterRequest|sendAbort),.*")) {
                faults.add(message.text());
            }
        });
        page = context.newPage();
    }

    private static synchronized Browser chromium() {
        if (chromium == null) {
            String path = System.getenv("FITXA_CHROMIUM");
            assertThat(path).as("FITXA_CHROMIUM, which deploy/test sets").isNotNull();
            chromium = Playwright.create()
                    .chromium()
                    .launch(new BrowserType.LaunchOptions().setExecutablePath(Path.of(path)));
        }
        return chromium;
    }

    public Page page() {
        return page;
    }

    public Locator at(String selector) {
        return page.locator(selector);
    }

    /** Answers the status, or 0 for a move within the page. */
    public int go(String path) {
        Response reply = page.navigate(server.url(path));
        return reply == null ? 0 : reply.status();
    }

    /** No script of a page is loaded, and pages have none inline. */
    public void blockScripts() {
        context.route("**/*.js", route -> route.abort());
    }

    /** Closes the tab without asking, and opens an empty one. */
    public void newTab() {
        page.close();
        page = context.newPage();
    }

    /** Types on the keyboard. What stands in braces is a key: {@code 245{Tab}text{Control+s}}. */
    public void type(String keys) {
        String[] parts = keys.split("[{}]");
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 0) {
                page.keyboard().type(parts[i]);
            } else {
                page.keyboard().press(parts[i]);
            }
        }
    }

    public void paste(String text) {
        page.evaluate("text => navigator.clipboard.writeText(text)", text);
        type("{Control+v}");
    }

    public void await(String selector) {
        try {
            at(selector).first().waitFor();
        } catch (TimeoutError e) {
            photograph("failed-" + Integer.toHexString(selector.hashCode()));
            throw e;
        }
    }

    /** Logs in with the requests that the login page makes, which is quicker than drawing it. */
    public void arriveAs(String demoUser) {
        context.request().get(server.url("/login"));
        FormData form = FormData.create()
                .set("login", demoUser)
                .set("password", "demo")
                .set("csrf", context.cookies().get(0).value);
        int status = context.request()
                .post(
                        server.url("/login"),
                        RequestOptions.create().setForm(form).setMaxRedirects(0))
                .status();
        assertThat(status).isEqualTo(303);
    }

    public void logIn(String demoUser) {
        go("/staff");
        await("input[name=login]:focus");
        type(demoUser + "{Tab}demo{Enter}");
        await("input[name=q]:focus");
    }

    /** Breaches of WCAG 2.2 AA, and content that is wider than the window. */
    public List<String> barriers() {
        if ((Boolean) page.evaluate("!window.axe")) {
            page.evaluate(AxeBuilder.getAxeScript());
        }
        return strings("""
                async () => {
                  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
                  const { violations } = await axe.run({ runOnly, resultTypes: ['violations'] });
                  const found = violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}`));
                  return document.documentElement.scrollWidth > innerWidth ? [...found, 'scrolls sideways'] : found;
                }""");
    }

    /** The array that a script gives. */
    public List<String> strings(String script) {
        return ((List<?>) page.evaluate(script)).stream().map(String::valueOf).toList();
    }

    /** Leaves a picture in target/screenshots. */
    public void photograph(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
    }

    @Override
    public void close() {
        context.close();
        assertThat(faults).as("faults in the page").isEmpty();
    }
}
