namespace Ground.Functional.Generators;

/// <summary>
/// Writes the structs that bind a kernel to its inputs and hold its hot loops. The formula is written into each loop,
/// because the JIT will not inline a method of that size.
/// </summary>
internal sealed class LoopEmitter(CodeWriter code, Kernel kernel)
{
    /// <summary>A struct that evaluates the kernel for each element.</summary>
    public void Elements(string name, Input[] inputs) => Struct(
        name,
        inputs,
        () => code.Line($"return {kernel.Function}({Input.List(inputs, input => input.Read(null))});"),
        width =>
        {
            var lead = Schedule.Lead(kernel.Formula);
            if (lead is not null)
            {
                code.Line($"{width.Type} __ahead;");
                Lead(inputs, width, lead, "__index");
            }

            Loop(width, () =>
            {
                if (lead is not null)
                {
                    code.Line("var __lead = __ahead;");
                    Lead(inputs, width, lead, $"Math.Min(__index + {width.Count}, __end - {width.Count})");
                }

                code.Line($"{width.Type} __result;");
                Evaluate(inputs, width, kernel.Formula.For(kernel.Formula.Result, lead), "__result", lead is null ? null : $"var {lead.Text} = __lead;");
            });
        });

    /// <summary>A struct that sums over the layers of each stack. The depth and the weights are tables.</summary>
    public void Stacks(string name, Input[] arguments, Input weights)
    {
        var depths = arguments.First(input => input.Name == kernel.Depth);
        void Sum(Width? width)
        {
            string At(string depth) => $"{kernel.Function}({Input.List(arguments, input => input == depths ? depth : input.Read(width))})";

            code.Line($"{width?.Type ?? "double"} __top = default, __result = default;");
            code.Line($"var __above = {At("__top")};");
            code.Block($"for (var __layer = 0; __layer < {depths.Field}.Height; __layer++)", () =>
            {
                code.Line($"var __bottom = {depths.Read(width)};");
                code.Line($"var __below = {At("__bottom")};");
                code.Line($"var __term = {weights.Read(width)} * (__below - __above);");
                code.Line(width is null
                    ? $"__result += __bottom >= __top ? __term : throw KernelDriver.Unordered(__layer, \"{kernel.Depth?.TrimStart('@')}\");"
                    : $"__result += {width.Class}.ConditionalSelect({width.Class}.GreaterThanOrEqual(__bottom, __top), __term, {width.Class}.Create(double.NaN));");
                code.Line("__top = __bottom;");
                code.Line("__above = __below;");
            });
        }

        Struct(
            name,
            [.. arguments, weights],
            () =>
            {
                Sum(null);
                code.Line("return __result;");
            },
            width => Loop(width, () => Sum(width)));
    }

    private void Struct(string name, Input[] inputs, Action scalar, Action<Width> vectors)
    {
        code.Gap();
        code.Block($"private readonly ref struct {name}({Input.List(inputs, input => input.Declaration)}) : IKernelCall", () =>
        {
            foreach (var input in inputs)
            {
                code.Line($"private readonly {input.Type} {input.Field} = {input.Name};");
            }

            code.Gap();
            code.Block("public double At(int __index)", scalar);
            foreach (var width in Width.All)
            {
                code.Gap();
                code.Line("[MethodImpl(MethodImplOptions.AggressiveOptimization)]");
                code.Block($"public int Fill{width.Bits}(int __index, int __end, ref double __target)", () => vectors(width));
            }
        });
    }

    private void Loop(Width width, Action computeResult)
    {
        code.Block($"for (; __index < __end; __index += {width.Count})", () =>
        {
            computeResult();
            code.Block($"if (!{width.Class}.EqualsAll(__result, __result))", () => code.Line("break;"));
            code.Line("__result.StoreUnsafe(ref __target);");
            code.Line($"__target = ref Unsafe.Add(ref __target, {width.Count});");
        });
        code.Line("return __index;");
    }

    private void Lead(Input[] inputs, Width width, Value lead, string index) =>
        Evaluate(inputs, width, kernel.Formula.For(lead), "__ahead", $"var __next = {index};", "__next");

    private void Evaluate(Input[] inputs, Width width, Formula formula, string target, string? opening, string index = "__index") => code.Block(null, () =>
    {
        if (opening is not null)
        {
            code.Line(opening);
        }

        foreach (var input in inputs.Where(input => formula.Uses(input.Name)))
        {
            code.Line($"var {input.Name} = {input.Read(width, index)};");
        }

        code.Steps(formula, width);
        code.Line($"{target} = {width.Spell(formula.Result)};");
    });
}
