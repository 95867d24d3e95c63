using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Ground.Functional.FiniteElements;

namespace Ground.Functional.Manual.Tests;

public class RangeTests
{
    [Fact]
    public void Each_input_documents_the_range_that_it_enforces()
    {
        var wrong = from assembly in new[] { typeof(Layer).Assembly, typeof(ShaftTest).Assembly }
                    let members = XDocument.Load(Path.ChangeExtension(assembly.Location, ".xml")).Descendants("member").ToLookup(member => (string)member.Attribute("name"))
                    from property in assembly.GetExportedTypes().Where(type => !type.IsByRefLike && !type.IsGenericType).SelectMany(type => type.GetProperties())
                    let range = Range(property)
                    where range is not null && members[$"P:{property.DeclaringType.FullName}.{property.Name}"].Elements("value").SingleOrDefault()?.Value != range
                    select $"{property.DeclaringType.Name}.{property.Name} needs <value>{range}</value>\n";
        Assert.True(!wrong.Any(), string.Concat(wrong));
    }

    /// <summary>What a property says when it is given far too much.</summary>
    private static string Range(PropertyInfo property)
    {
        var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        var tooMuch = type == typeof(double) ? 1e25 : type == typeof(int) ? int.MaxValue
            : type == typeof(ConsolidationCoefficient) ? ConsolidationCoefficient.FromSquareMetersPerDay(1e25) : type == typeof(HydraulicConductivity) ? HydraulicConductivity.FromMetersPerDay(1e25)
            : type == typeof(StrainRate) ? StrainRate.FromPerDay(1e25) : (object)(Quantity.Infos.FirstOrDefault(info => info.ValueType == type) is { } quantity ? Quantity.From(1e25, quantity.BaseUnitInfo.Value) : null);
        var error = tooMuch is null || property.SetMethod?.IsPublic != true ? null : Record.Exception(() => property.SetValue(RuntimeHelpers.GetUninitializedObject(property.DeclaringType), tooMuch));
        return error?.InnerException?.Message.Split("it must be from ") is [_, var rest] ? $"From {rest.Split(" (Parameter")[0]}" : null;
    }
}
