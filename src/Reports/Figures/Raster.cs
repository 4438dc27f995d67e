using SkiaSharp;

namespace SteelCal.Reports.Figures;

/// <summary>Paints a drawing strip by strip. A bitmap of all of it would take 20 MB, and longer to obtain than to paint.</summary>
internal sealed class Raster : IDisposable
{
    private const int RowsInStrip = 128;

    // No line or marker reaches further than this from its points.
    private const float Overhang = 6;

    private readonly int dotsPerUnit;
    private readonly List<Stroke> strokes = [];

    public Raster(Drawing drawing, int dotsPerUnit)
    {
        (this.dotsPerUnit, Width, Height) = (dotsPerUnit, (int)drawing.Width * dotsPerUnit, (int)drawing.Height * dotsPerUnit);
        strokes.AddRange(drawing.Shapes.Select(StrokeOf));
        strokes.AddRange(drawing.Texts.Select(StrokeOf));
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Hands over each row from the top, as red, green, blue and a byte that means nothing.</summary>
    public void Paint(Action<ReadOnlySpan<byte>> takeRow)
    {
        using var strip = new SKBitmap(new SKImageInfo(Width, RowsInStrip, SKColorType.Rgba8888, SKAlphaType.Opaque));
        using var canvas = new SKCanvas(strip);
        for (var first = 0; first < Height; first += RowsInStrip)
        {
            canvas.Clear(SKColors.White);
            var view = SKMatrix.CreateScaleTranslation(dotsPerUnit, dotsPerUnit, 0, -first);
            foreach (var stroke in strokes)
                Paint(stroke, canvas, view, ((float)first / dotsPerUnit) - Overhang, ((float)(first + RowsInStrip) / dotsPerUnit)
                    + Overhang);
            for (var row = 0; row < Math.Min(RowsInStrip, Height - first); row++)
                takeRow(strip.GetPixelSpan().Slice(row * strip.RowBytes, 4 * Width));
        }
    }

    public void Dispose()
    {
        foreach (var stroke in strokes)
        {
            stroke.Path.Dispose();
            stroke.Ink.Dispose();
        }
    }

    private static void Paint(Stroke stroke, SKCanvas canvas, SKMatrix view, float top, float bottom)
    {
        if (stroke.Shape is Markers markers)
        {
            foreach (var centre in markers.Centres)
            {
                if (centre.Y < top || centre.Y > bottom)
                    continue;
                canvas.SetMatrix(view with { TransX = view.ScaleX * centre.X, TransY = (view.ScaleY * centre.Y) + view.TransY });
                canvas.DrawPath(stroke.Path, stroke.Ink);
            }
        }
        else if (stroke.Bounds.Bottom >= top && stroke.Bounds.Top <= bottom)
        {
            canvas.SetMatrix(view);
            canvas.Save();
            if (stroke.Shape?.Clip is { } clip)
                canvas.ClipRect(clip);
            canvas.DrawPath(stroke.Path, stroke.Ink);
            canvas.Restore();
        }
    }

    private static Stroke StrokeOf(Shape shape)
    {
        var path = new SKPath();
        if (shape is Outlines outlines)
        {
            foreach (var run in outlines.Runs)
                path.AddPoly(run, close: shape.IsFilled);
        }
        else if (shape is Markers { Marker: var marker })
        {
            if (marker.Corners() is [_, ..] corners)
                path.AddPoly(corners);
            else
                path.AddCircle(0, 0, marker.Size / 2);
        }

        return new(
            path, new() { IsAntialias = true, Color = shape.Colour, IsStroke = !shape.IsFilled, StrokeWidth = shape.Thickness }, shape);
    }

    private static Stroke StrokeOf(Lettering text)
    {
        var (line, transform) = (new SKPath(), text.Transform);
        foreach (var (glyph, x, y, scale) in Lettering.Set(text.Text))
            line.AddPath(glyph.Outline, transform.PreConcat(SKMatrix.CreateScaleTranslation(scale, scale, x, y)));
        return new(line, new() { IsAntialias = true, Color = text.Colour }, null);
    }

    private sealed record Stroke(SKPath Path, SKPaint Ink, Shape? Shape)
    {
        public SKRect Bounds { get; } = Path.Bounds;
    }
}
