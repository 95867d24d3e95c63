namespace Ground.Functional.Generators;

/// <summary>One SIMD width, and how values and steps are spelt in it.</summary>
internal sealed class Width(int bits)
{
    public static readonly Width[] All = [new(512), new(256), new(128)];

    public int Bits { get; } = bits;

    public int Count => Bits / 64;

    public string Class => $"Vector{Bits}";

    public string Type => $"{Class}<double>";

    public string Spell(Value value) => value switch
    {
        { Kind: ValueKind.Broadcast } => $"{Class}.Create({value.Text})",
        { InPlace: { Kind: StepKind.Infix } operation } => $"({Spell(operation)})",
        { InPlace: { } operation } => Spell(operation),
        _ => value.Text,
    };

    public string Spell(Operation operation)
    {
        var operands = operation.Operands.Select(Spell).ToList();
        return operation.Kind switch
        {
            StepKind.Infix => $"{operands[0]} {operation.Symbol} {operands[1]}",
            StepKind.Prefix => $"({operation.Symbol}{operands[0]})",
            StepKind.VectorMethod => $"{Class}.{operation.Symbol}({string.Join(", ", operands)})",
            StepKind.Call => $"{operation.Symbol}({string.Join(", ", operands)})",
        };
    }
}
