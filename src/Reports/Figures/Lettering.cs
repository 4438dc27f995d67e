using System.Globalization;
using System.Text;
using SkiaSharp;
using SteelCal.Reports.Text;

namespace SteelCal.Reports.Figures;

/// <summary>A glyph at its place in a line.</summary>
internal sealed record Letter(Glyph Glyph, float X, float Y, float Scale);

/// <summary>One line of text in a figure. It is set from outlines, with its subscripts and bars.</summary>
/// <param name="Text">With <c>_{subscripts}</c>.</param>
/// <param name="X">Where the anchor is.</param>
/// <param name="Y">Where the anchor is, half-way up a digit.</param>
/// <param name="Size">The height of the font.</param>
/// <param name="Anchor">The share of the line that comes before the anchor: 0, 0.5 or 1.</param>
internal sealed record Lettering(string Text, float X, float Y, float Size, float Anchor = 0)
{
    public const float Small = 10;
    public const float Normal = 11.5f;
    public const float LineHeight = 14;

    private const float SubscriptScale = 0.72f;

    /// <summary>Reads upwards, like the title of a vertical axis.</summary>
    public bool Upwards { get; init; }

    public SKColor Colour { get; init; } = SKColors.Black;

    /// <summary>From the units of the glyphs to those of the figure.</summary>
    public SKMatrix Transform
    {
        get
        {
            var (scale, before, drop) = (Size / Glyph.Em, Anchor * Width(Text, Size), 0.36f * Size);
            return Upwards
                ? new SKMatrix(0, scale, X + drop, -scale, 0, Y + before, 0, 0, 1)
                : new SKMatrix(scale, 0, X - before, 0, scale, Y + drop, 0, 0, 1);
        }
    }

    public static float Width(string text, float size) =>
        Set(text) is [.., var last] ? (last.X + last.Glyph.Advance * last.Scale) * size / Glyph.Em : 0;

    /// <summary>The glyphs of a line and their places, in the units of the glyphs.</summary>
    public static List<Letter> Set(string text)
    {
        List<Letter> letters = [];
        var x = 0f;
        foreach (var (run, isSubscript) in Label.Runs(text))
        {
            List<Rune> runes = [.. run.EnumerateRunes()];
            var (y, scale) = isSubscript ? (400, SubscriptScale) : (0f, 1f);
            for (var index = 0; index < runes.Count; index++)
            {
                var barred = index + 1 < runes.Count && runes[index + 1].Value is 0x304 or 0x305;
                var glyph = Glyph.Of(runes[index], barred);
                letters.Add(new(glyph, x, y, scale));
                x += glyph.Advance * scale;
                index += barred ? 1 : 0;
            }
        }

        return letters;
    }

    /// <summary>At most so many lines of at most this width. What does not fit gives way to an ellipsis in the last line.</summary>
    public static List<string> Fit(string text, float size, float width, int mostLines)
    {
        var lines = PlainText.Wrap(PlainText.OneLine(text), width, line => Width(line, size));
        if (lines.Count > mostLines)
            lines = [.. lines.Take(mostLines - 1), string.Join(' ', lines.Skip(mostLines - 1))];
        return [.. lines.Select(line => Width(line, size) <= width ? line : Shorten(new StringInfo(Label.Plain(line)), size, width))];
    }

    // Names often differ only at their end, so the middle goes.
    private static string Shorten(StringInfo line, float size, float width)
    {
        for (var keep = Math.Min(line.LengthInTextElements / 2, (int)(width / size * 2)); keep > 0; keep--)
        {
            var shorter = $"{line.SubstringByTextElements(0, keep)}…{line.SubstringByTextElements(line.LengthInTextElements - keep)}";
            if (Width(shorter, size) <= width)
                return shorter;
        }

        return "…";
    }
}
