using System.Globalization;
using System.Text.RegularExpressions;

namespace Ground.Functional.Reports.Tests;

/// <summary>Evaluates the numbers of a report's step as a reader would.</summary>
internal sealed partial class Calculator(Queue<string> tokens)
{
    public static double Evaluate(string text) => new Calculator(new(Token().Matches(text
        .Replace("<sup>", "^(", StringComparison.Ordinal).Replace("</sup>", ")", StringComparison.Ordinal).Replace('[', '(').Replace(']', ')')).Select(match => match.Value))).Sum();

    [GeneratedRegex(@"-?[0-9.]+|log|min|\S")]
    private static partial Regex Token();

    private bool Takes(string token) => tokens.TryPeek(out var next) && next == token && tokens.TryDequeue(out _);

    private double Sum() => Sum(Product(Power()));

    private double Sum(double left) => Takes("+") ? Sum(left + Product(Power())) : Takes("−") ? Sum(left - Product(Power())) : Takes(",") ? Math.Min(left, Sum()) : left;

    private double Product(double left) => Takes("×") ? Product(left * Power()) : Takes("/") ? Product(left / Power()) : left;

    private double Power() => Atom() is var value && Takes("^") ? Math.Pow(value, Atom()) : value;

    private double Atom() => tokens.Dequeue() switch
    {
        "(" => Sum() is var inner && Takes(")") ? inner : throw new FormatException("A bracket is not closed."),
        "log" => Math.Log10(Atom()),
        "min" => Atom(),
        "∞" => double.PositiveInfinity,
        var number => double.Parse(number, CultureInfo.InvariantCulture),
    };
}
