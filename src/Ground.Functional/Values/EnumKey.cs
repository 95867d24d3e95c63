namespace Ground.Functional;

internal static class EnumKey
{
    /// <summary>A member of an enum as case files and JSON spell it: <c>plateTest</c>.</summary>
    public static string Key(this Enum member)
    {
        var name = member.ToString();
        return char.ToLowerInvariant(name[0]) + name[1..];
    }
}
