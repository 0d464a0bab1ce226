package dev.termgfx.conformance;

import static dev.termgfx.conformance.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The XML that CI servers read. */
final class JUnitReport {
    private static final int FORMAT_VERSION = 1;

    private JUnitReport() {}

    static void write(List<Report> reports, OutputStream out) throws IOException {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
        for (Report report : reports) {
            xml.append(suiteStart(report));
            report.results().forEach(result -> xml.append(testCase(result)));
            xml.append("  </testsuite>\n");
        }
        out.write(xml.append("</testsuites>\n").toString().getBytes(UTF_8));
    }

    private static String suiteStart(Report report) {
        return "  <testsuite name=\"" + escape(report.title()) + "\" tests=\""
                + report.results().size()
                + "\" failures=\"" + report.unexpected().size() + "\" errors=\"0\" skipped=\""
                + (report.count(Outcome.SKIP) + report.count(Outcome.KNOWN)) + "\">\n"
                + "    <properties><property name=\"termgfx.formatVersion\" value=\"" + FORMAT_VERSION
                + "\"/></properties>\n";
    }

    private static String testCase(Result result) {
        String start = "    <testcase classname=\"" + escape(result.rule().feature()) + "\" name=\""
                + escape(result.id()) + "\"";
        if (result.isUnexpected()) {
            return start + ">\n      <failure message=\"" + escape(result.complaint()) + "\">"
                    + escape(TextReport.details(result, Integer.MAX_VALUE)) + "</failure>\n    </testcase>\n";
        }
        if (result.outcome() == Outcome.PASS) {
            return start + "/>\n";
        }
        return start + ">\n      <skipped message=\"" + escape(result.excuse()) + "\"/>\n    </testcase>\n";
    }
}
