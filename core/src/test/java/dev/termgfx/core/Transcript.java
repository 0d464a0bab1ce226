package dev.termgfx.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;

/** Writes down what a parser reports, in a form that does not depend on how the input was split. */
final class Transcript implements EscapeListener {
    final List<String> events = new ArrayList<>();
    final List<Fault> faults = new ArrayList<>();
    int pieces;
    int ends;

    static byte[] bytes(String latin1) {
        return latin1.getBytes(ISO_8859_1);
    }

    static Transcript of(String wire) {
        return of(EscapeParser.builder(), wire);
    }

    static Transcript of(EscapeParser.Builder options, String wire) {
        return of(options, List.of(bytes(wire)));
    }

    static Transcript of(EscapeParser.Builder options, List<byte[]> pieces) {
        var transcript = new Transcript();
        EscapeParser parser = options.build(transcript);
        pieces.forEach(parser::feed);
        parser.finish();
        return transcript;
    }

    @Override
    public void codePoint(int codePoint) {
        boolean continues = !events.isEmpty() && events.get(events.size() - 1).startsWith("text ");
        events.add((continues ? events.remove(events.size() - 1) : "text ") + Character.toString(codePoint));
    }

    @Override
    public void control(int code) {
        events.add("control " + code);
    }

    @Override
    public void escape(String intermediates, char finalByte) {
        events.add("esc " + intermediates + finalByte);
    }

    @Override
    public void csi(ControlSequence sequence) {
        events.add("csi@" + sequence.offset() + " " + sequence);
    }

    @Override
    public StringHandler osc(long offset) {
        return string("osc@" + offset + " ");
    }

    @Override
    public StringHandler apc(long offset) {
        return string("apc@" + offset + " ");
    }

    @Override
    public StringHandler dcs(ControlSequence header) {
        return string("dcs@" + header.offset() + "-" + header.endOffset() + " " + header + " ");
    }

    @Override
    public void fault(Fault fault) {
        faults.add(fault);
    }

    @Override
    public void endOfInput() {
        ends++;
    }

    private StringHandler string(String start) {
        var event = new StringBuilder(start);
        return new StringHandler() {
            @Override
            public void data(byte[] bytes, int offset, int length) {
                pieces++;
                event.append(new String(bytes, offset, length, ISO_8859_1));
            }

            @Override
            public void end(StringEnd end) {
                events.add(event + " " + end);
            }
        };
    }
}
