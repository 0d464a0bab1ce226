package dev.termgfx.imaging.codec;

import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.ImageException.Reason;
import dev.termgfx.imaging.ImageFormat;
import java.util.Locale;
import java.util.Optional;

/** Tells formats from their first bytes, including some that cannot be read but deserve to be named. */
public final class Signatures {
    private static final String READABLE = "PNG, JPEG, GIF, WebP, BMP or TIFF";
    private static final int TEXT_SEARCHED = 2048;

    private Signatures() {}

    public static Optional<ImageFormat> format(Bytes file) {
        if (file.has(0, "\u0089PNG")) {
            return Optional.of(ImageFormat.PNG);
        }
        if (file.has(0, "\u00FF\u00D8\u00FF")) {
            return Optional.of(ImageFormat.JPEG);
        }
        if (file.has(0, "GIF87a") || file.has(0, "GIF89a")) {
            return Optional.of(ImageFormat.GIF);
        }
        if (file.has(0, "RIFF") && file.has(8, "WEBP")) {
            return Optional.of(ImageFormat.WEBP);
        }
        // Two letters alone would claim text as well; the length of the second header is always below 256.
        if (file.has(0, "BM") && file.has(15, "\0\0\0")) {
            return Optional.of(ImageFormat.BMP);
        }
        return file.has(0, "II*\0") || file.has(0, "MM\0*") ? Optional.of(ImageFormat.TIFF) : Optional.empty();
    }

    public static ImageFormat require(Bytes file) throws ImageException {
        if (file.length() == 0) {
            throw new ImageException(Reason.EMPTY, "the file is empty");
        }
        Optional<ImageFormat> format = format(file);
        if (format.isPresent()) {
            return format.get();
        }
        String name = otherFormat(file.text(0, Math.min(file.length(), TEXT_SEARCHED)));
        throw Refusals.unsupported(
                name.isEmpty()
                        ? "unknown format: not " + READABLE
                        : name + " cannot be read; convert it to " + READABLE);
    }

    private static String otherFormat(String start) {
        if (start.startsWith("ftyp", 4)) {
            return isoMediaFormat(start.substring(0, Math.min(start.length(), 64)));
        }
        if (start.startsWith("\u00FF\n") || start.startsWith("JXL ", 4)) {
            return "JPEG XL";
        }
        if (start.startsWith("%PDF")) {
            return "PDF";
        }
        if (start.startsWith("II+\0") || start.startsWith("MM\0+")) {
            return "BigTIFF";
        }
        String markup = start.replace("\0", "").toLowerCase(Locale.ROOT); // without the zeros of UTF-16
        if (markup.contains("<html") || markup.contains("<!doctype html")) {
            return "HTML";
        }
        return markup.contains("<svg") ? "SVG" : "";
    }

    private static String isoMediaFormat(String brands) {
        if (brands.contains("avif") || brands.contains("avis")) {
            return "AVIF";
        }
        boolean heif = brands.contains("hei") || brands.contains("hev") || brands.contains("mif1");
        return heif ? "HEIC" : "MP4 video";
    }
}
