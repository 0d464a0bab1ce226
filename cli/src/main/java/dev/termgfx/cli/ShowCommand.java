package dev.termgfx.cli;

import dev.termgfx.core.PixelSize;
import dev.termgfx.detect.Capabilities;
import dev.termgfx.detect.ColorDepth;
import dev.termgfx.detect.Protocol;
import dev.termgfx.display.Display;
import dev.termgfx.display.Layout;
import dev.termgfx.display.art.Glyphs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Draw pictures, animations and videos in the best way that the terminal has.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  termgfx show cat.jpg",
            "  termgfx show --grid 4 --captions photos/*",
            "  termgfx show --width 50%% --align center clip.mp4",
            "  termgfx show --protocol sixel --size 80x24 --cell 10x20 cat.jpg > cat.six",
            "%nWith a protocol, a size and a cell given, the terminal is asked nothing.",
            "A bad file gets one line on standard error, and the exit status is then 1."
        })
final class ShowCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A picture, an http or https URL, - for standard input, or a video (needs ffmpeg).")
    List<String> files = List.of();

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description = "auto (default), kitty, placeholders, sixel, iterm2 or cells.")
    String protocol = "auto";

    @Option(names = "--cell", paramLabel = "WxH", description = "The pixels of one cell.")
    @Nullable PixelSize cell;

    @Mixin
    LayoutOptions layoutOptions = new LayoutOptions();

    @Option(
            names = "--glyphs",
            paramLabel = "NAME",
            description = "For cells: half (default), quadrant, sextant, octant, braille, block, pattern or luma.")
    @Nullable Glyphs glyphs;

    @Mixin
    ViewerOptions viewerOptions = new ViewerOptions();

    ShowCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Layout layout;
        Display display;
        try {
            layout = layoutOptions.layout();
            viewerOptions.check();
            display = builder().open();
        } catch (IllegalArgumentException e) {
            console.error(Failures.describe(e));
            return Status.WRONG_USAGE;
        }
        try (display) {
            display.capabilities().advice().forEach(console::error);
            return new Viewer(console, display, layout, viewerOptions).show(files);
        }
    }

    private Display.Builder builder() throws IOException {
        Display.Builder builder = Display.builder();
        Protocol chosen = protocol.equalsIgnoreCase("auto") ? null : Protocol.parse(protocol);
        if (chosen != null) {
            builder.protocol(chosen);
        }
        if (cell != null) {
            builder.cellSize(cell);
        }
        if (glyphs != null) {
            builder.glyphs(glyphs);
        }
        if (chosen != null && cell != null && layoutOptions.size != null) {
            return builder.capabilities(assumed(chosen)).output(console.out());
        }
        return Viewer.writesToTerminal() ? builder : builder.output(console.out());
    }

    /** What is taken for granted when nothing is asked: all colours, unless NO_COLOR, and a multiplexer's wrapper. */
    private Capabilities assumed(Protocol chosen) {
        Map<String, String> environment = console.environment();
        Capabilities.Builder assumed = Capabilities.builder();
        if (!environment.getOrDefault("NO_COLOR", "").isEmpty()) {
            assumed.colorDepth(ColorDepth.NONE);
        }
        if (environment.containsKey("TMUX") || environment.containsKey("STY")) {
            Capabilities guess = Capabilities.guess(environment);
            assumed.passthrough(guess.passthrough(chosen));
            guess.maxSequenceBytes().ifPresent(limit -> assumed.maxSequenceBytes(limit.value()));
        }
        return assumed.build();
    }
}
