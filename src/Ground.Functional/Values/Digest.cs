using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;

namespace Ground.Functional;

/// <summary>A fingerprint of a case's values. It does not depend on the file's layout, units or name, nor on properties that are null.</summary>
internal static class Digest
{
    public static string Of(object input)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Add(hash, input);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private static void Add(IncrementalHash hash, object? value)
    {
        var (text, parts) = value switch
        {
            null => ("null", []),
            string words => ($"{words.Length}:{words}", []),
            IQuantity quantity => (Invariant($"{(double)quantity.Value:G12}"), []),
            double number => (Invariant($"{number:G12}"), []),
            IConvertible plain => (plain.ToString(CultureInfo.InvariantCulture), []),
            IEnumerable items => ("list", items.Cast<object?>()),
            ITuple tuple => ("tuple", Enumerable.Range(0, tuple.Length).Select(i => tuple[i])),
            _ => (value.GetType().Name, value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(property => property.GetIndexParameters().Length == 0 && property.Name is not (nameof(DesignCase.Warnings) or nameof(DesignCase.Origins)))
                .OrderBy(property => property.Name, StringComparer.Ordinal).Select(property => (property.Name, Value: property.GetValue(value))).Where(each => each.Value is not null).Cast<object?>()),
        };
        hash.AppendData(Encoding.UTF8.GetBytes(text + "("));
        foreach (var part in parts)
        {
            Add(hash, part);
        }

        hash.AppendData(")"u8);
    }
}
