using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>
/// Estimates the size of a chart's text. The plotting library's own measure knows no full-width characters, and is narrower than the
/// fonts that readers have. Width goes by the character, so it is right in any language and for users' names in any script.
/// </summary>
internal sealed class ChartTextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
    /// <summary>The blocks of Chinese, Japanese and Korean characters start here.</summary>
    private const char FirstFullWidth = '\u2E80';

    // As multiples of the font's size.
    private const double FullWidth = 1.02;
    private const double MeanLatinWidth = 0.56;
    private const double LineHeight = 1.2;

    public static bool IsFullWidth(char letter) => letter >= FirstFullWidth;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        var width = (text ?? "").Sum(letter => IsFullWidth(letter) ? FullWidth : MeanLatinWidth);
        return new(fontSize * width, LineHeight * fontSize);
    }
}
