namespace Ground.Functional.Files;

internal static class Field // OLD
{
    public static string Word(Enum member) => member.Key(); // OLD
}
