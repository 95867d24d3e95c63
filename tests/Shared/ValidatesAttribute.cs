using System.Globalization;
using System.Reflection;
using Xunit.Sdk;

namespace Ground.Functional.Tests;

/// <summary>
/// Marks a test that compares with a published or closed-form value. The validation page is built from what its
/// <see cref="Expect.Close"/> calls see.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ValidatesAttribute(string topic, string source) : BeforeAfterTestAttribute
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("GROUND_VALIDATION");
    private static readonly AsyncLocal<List<string>> Seen = new();

    public string Topic => topic;

    public string Source => source;

    public static void Note(double expected, double actual, double allowed)
    {
        if (double.IsFinite(expected))
        {
            Seen.Value?.Add(string.Create(CultureInfo.InvariantCulture, $"{expected:R}\t{actual:R}\t{allowed:R}"));
        }
    }

    public override void Before(MethodInfo methodUnderTest) => Seen.Value = Folder is null ? null : [];

    public override void After(MethodInfo methodUnderTest)
    {
        if (Folder is not null)
        {
            var lines = Seen.Value.Select(values => $"{Topic}\t{Source}\t{values}");
            File.WriteAllLines(Path.Combine(Folder, Path.GetRandomFileName()), lines);
        }
    }
}
