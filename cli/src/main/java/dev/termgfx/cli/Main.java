package dev.termgfx.cli;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import picocli.CommandLine;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Console.system(), arguments));
    }

    /** Runs one command line and returns its exit status. */
    static int run(Console console, String... arguments) {
        var commandLine = new CommandLine(new TermgfxCommand(console));
        TermgfxCommand.subcommands(console, arguments).forEach(commandLine::addSubcommand);
        int status = commandLine
                .registerConverter(GridSize.class, Sizes::grid)
                .registerConverter(PixelSize.class, Sizes::pixels)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(console.text())
                .setErr(console.err())
                .setParameterExceptionHandler((e, given) -> Failures.wrongUsage(console, e))
                .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(console, e))
                .execute(arguments);
        console.text().flush();
        return status;
    }
}
