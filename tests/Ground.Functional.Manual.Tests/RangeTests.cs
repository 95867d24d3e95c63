using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Ground.Functional.FiniteElements;

namespace Ground.Functional.Manual.Tests;

/// <summary>The API reference gives each input's range in a <c>value</c> tag, which must be the range that the code checks.</summary>
public class RangeTests
{
    /// <summary>A value beyond every valid range.</summary>
    private const double Huge = 1e25;

    [Fact]
    public void Each_input_documents_the_range_that_it_enforces()
    {
        List<string> wrong = [.. Undocumented(typeof(Layer).Assembly), .. Undocumented(typeof(ShaftTest).Assembly)];
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    private static IEnumerable<string> Undocumented(Assembly assembly)
    {
        var comments = XDocument.Load(Path.ChangeExtension(assembly.Location, ".xml"))
            .Descendants("member")
            .ToLookup(member => (string)member.Attribute("name"));
        var properties = assembly.GetExportedTypes()
            .Where(type => !type.IsByRefLike && !type.IsGenericType)
            .SelectMany(type => type.GetProperties());

        foreach (var property in properties)
        {
            if (EnforcedRange(property) is not { } enforced)
            {
                continue;
            }

            var comment = comments[$"P:{property.DeclaringType.FullName}.{property.Name}"];
            if (comment.Elements("value").SingleOrDefault()?.Value != enforced)
            {
                yield return $"{property.DeclaringType.Name}.{property.Name} needs <value>{enforced}</value>";
            }
        }
    }

    /// <summary>The range that a property names when it is given far too much; null if it names none.</summary>
    private static string EnforcedRange(PropertyInfo property)
    {
        var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        if (property.SetMethod?.IsPublic != true || HugeValueOf(type) is not { } tooMuch)
        {
            return null;
        }

        var error = Record.Exception(() => property.SetValue(RuntimeHelpers.GetUninitializedObject(property.DeclaringType), tooMuch));
        if (error?.InnerException?.Message.Split("it must be from ") is not [_, var rest])
        {
            return null;
        }

        var range = rest.Split(" (Parameter")[0];
        return $"From {range}";
    }

    /// <summary>Null if the type is neither a number nor a quantity.</summary>
    private static object HugeValueOf(Type type)
    {
        if (Quantity.Infos.FirstOrDefault(info => info.ValueType == type) is { } quantity)
        {
            return Quantity.From(Huge, quantity.BaseUnitInfo.Value);
        }

        object[] others =
        [
            Huge,
            int.MaxValue,
            ConsolidationCoefficient.FromSquareMetersPerDay(Huge),
            HydraulicConductivity.FromMetersPerDay(Huge),
            StrainRate.FromPerDay(Huge),
        ];
        return Array.Find(others, value => value.GetType() == type);
    }
}
