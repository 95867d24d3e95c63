using System.Text;

namespace Ground.Functional.Files;

/// <summary>The lines of a stream of any length, in whichever encoding and with whichever line ends it was saved.</summary>
internal static class TextLines
{
    /// <summary>A longer line is cut to one more than this.</summary>
    public const int Longest = 1_000_000;

    public static IEnumerable<string> Of(Stream stream)
    {
        var bytes = new byte[1 << 16];
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        var head = bytes.AsSpan(0, count == bytes.Length && bytes.AsSpan().LastIndexOfAny((byte)'\r', (byte)'\n') is > 0 and var end ? end : count);
        var (encoding, isPlain) = (TextEncoding.Detect(head), Ascii.IsValid(head));

        // Narrow encodings are split as bytes. If the start of the file shows none, each line that needs one is judged alone.
        var isWide = encoding is UnicodeEncoding or UTF32Encoding;
        string Decoded(string raw) => (isWide || Ascii.IsValid(raw) ? raw : isPlain ? TextEncoding.Decode(Encoding.Latin1.GetBytes(raw)) : encoding.GetString(Encoding.Latin1.GetBytes(raw)))
            .TrimStart('\uFEFF').TrimEnd('\0', '\u001A');

        var (decoder, letters, line, previous) = ((isWide ? encoding : Encoding.Latin1).GetDecoder(), new char[bytes.Length + 2], new StringBuilder(), ' ');
        for (; count > 0; count = stream.Read(bytes))
        {
            var length = decoder.GetChars(bytes, 0, count, letters, 0);
            for (var i = 0; i < length; previous = letters[i++])
            {
                if (letters[i] is not ('\r' or '\n'))
                {
                    line.Append(letters[i], line.Length <= Longest ? 1 : 0);
                }
                else if ((previous, letters[i]) is not ('\r', '\n'))
                {
                    yield return line.Length > Longest ? line.ToString() : Decoded(line.ToString());
                    line.Clear();
                }
            }
        }

        yield return line.Length > Longest ? line.ToString() : Decoded(line.ToString());
    }
}
