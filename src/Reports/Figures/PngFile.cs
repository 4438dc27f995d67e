using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SteelCal.Reports.Figures;

/// <summary>A figure at 300 dots an inch (ISO/IEC 15948). Skia's encoder needs the whole bitmap, and states no resolution.</summary>
internal static class PngFile
{
    private const int DotsPerUnit = 3, DotsPerMetre = 11_811;
    private const byte BitsOfColour = 8, TrueColour = 2, InMetres = 1;

    public static void Write(Drawing drawing, Stream output)
    {
        using var raster = new Raster(drawing, DotsPerUnit);
        output.Write([0x89, .. "PNG\r\n\x1A\n"u8]);
        WriteChunk(output, "IHDR"u8, [.. BigEndian(raster.Width), .. BigEndian(raster.Height), BitsOfColour, TrueColour, 0, 0, 0]);
        WriteChunk(output, "pHYs"u8, [.. BigEndian(DotsPerMetre), .. BigEndian(DotsPerMetre), InMetres]);
        using var pixels = new MemoryStream();
        Compress(raster, pixels);
        WriteChunk(output, "IDAT"u8, pixels.GetBuffer().AsSpan(0, (int)pixels.Length));
        WriteChunk(output, "IEND"u8, []);
    }

    // Each line starts with a zero, for no filter: on a figure none makes the file smaller, nor does a higher level by much.
    private static void Compress(Raster raster, Stream output)
    {
        using var deflate = new ZLibStream(output, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true);
        var line = new byte[1 + (4 * raster.Width)];
        raster.Paint(row =>
        {
            CopyColours(row, line.AsSpan(1));
            deflate.Write(line, 0, 1 + (3 * raster.Width));
        });
    }

    // Four dots at a time: a figure's width is a multiple of that.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyColours(ReadOnlySpan<byte> row, Span<byte> colours)
    {
        for (var dot = 0; 4 * dot < row.Length; dot += 4)
        {
            Vector128.Shuffle(
                Vector128.Create(row[(4 * dot)..]), Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0))
                .CopyTo(colours[(3 * dot)..]);
        }
    }

    private static void WriteChunk(Stream output, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        var checksum = new Crc32();
        checksum.Append(type);
        checksum.Append(data);
        output.Write([.. BigEndian(data.Length), .. type]);
        output.Write(data);
        output.Write(BigEndian((int)checksum.GetCurrentHashAsUInt32()));
    }

    private static byte[] BigEndian(int number)
    {
        var bytes = new byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(bytes, number);
        return bytes;
    }
}
