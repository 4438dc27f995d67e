using SkiaSharp;

namespace SteelCal.Reports.Figures;

/// <summary>A diverging colour scale, from dark blue through grey to orange: its two ends differ in greyscale too.</summary>
internal static class ShadeBar
{
    public const float Width = 66;

    private const int Steps = 16;

    private static readonly SKColor Negative = new(0x0B, 0x2F, 0x7A), Middle = new(0xD4, 0xD4, 0xD4), Positive = new(0xE6, 0x61, 0x00);

    /// <summary>The colour of a value between −1 and 1.</summary>
    public static SKColor Colour(double share)
    {
        var (end, part) = (share < 0 ? Negative : Positive, Math.Round(Math.Min(Math.Abs(share), 1) * Steps) / Steps);
        byte Mixed(byte from, byte to) => (byte)double.Lerp(from, to, part);
        return double.IsNaN(share)
            ? SKColors.Black
            : new(Mixed(Middle.Red, end.Red), Mixed(Middle.Green, end.Green), Mixed(Middle.Blue, end.Blue));
    }

    public static void Draw(Drawing drawing, float left, SKRect beside, double largest, string label)
    {
        var height = beside.Height / (2 * Steps + 1);
        for (var step = 0; step <= 2 * Steps; step++)
        {
            var box = new SKRect(left, beside.Top + step * height, left + 9, Math.Min(beside.Top + (step + 2) * height, beside.Bottom));
            drawing.AddBox(box, Colour(1 - (double)step / Steps));
        }

        var scale = new Scale(-largest, largest);
        foreach (var (value, text) in scale.Ticks(beside.Height, 26))
        {
            var y = beside.Bottom - beside.Height * (float)scale.Share(value);
            drawing.AddLine(new SKPoint(left + 9, y), new SKPoint(left + 12, y), SKColors.Black, 0.7f);
            drawing.Texts.Add(new Lettering(text, left + 14, y, Lettering.Small));
        }

        var title = Lettering.Fit(label, Lettering.Small, beside.Height + 20, 1)[0];
        drawing.Texts.Add(new Lettering(title, left + Width - 14, beside.MidY, Lettering.Small, 0.5f) { Upwards = true });
    }
}
