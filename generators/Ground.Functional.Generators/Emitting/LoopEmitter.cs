namespace Ground.Functional.Generators;

/// <summary>
/// Writes the structs that bind a kernel to its inputs and hold its hot loops. The formula is written into each loop,
/// because the JIT will not inline a method of that size.
/// </summary>
internal sealed class LoopEmitter(CodeWriter code, Kernel kernel)
{
    private readonly Value? lead = Schedule.Lead(kernel.Formula);

    /// <summary>A struct that evaluates the kernel for each element.</summary>
    public void Elements(string name, Input[] inputs) => Struct(
        name,
        inputs,
        () => code.Line($"return {kernel.Function}({Input.List(inputs, input => input.Read(null))});"),
        width =>
        {
            var stages = new Stages(code, kernel.Formula, lead, width);
            IEnumerable<(string, string)> At(string index) => inputs.Select(input => (input.Name, input.Read(width, index)));

            stages.Prime(At("__index"));
            Loop(width, () =>
            {
                code.Line($"var __next = int.Min(__index + {width.Count}, __end - {width.Count});");
                stages.Advance("__result", At("__index"), At("__next"));
            });
        });

    /// <summary>A struct that sums over the layers of each stack. The depth and the weights are tables.</summary>
    public void Stacks(string name, Input[] arguments, Input weights)
    {
        var depths = arguments.First(input => input.Name == kernel.Depth);
        Struct(
            name,
            [.. arguments, weights],
            () => ScalarStack(arguments, depths, weights),
            width => Loop(width, () => VectorStack(arguments, depths, weights, width)));
    }

    private void ScalarStack(Input[] arguments, Input depths, Input weights)
    {
        string At(string depth) => $"{kernel.Function}({Input.List(arguments, input => input == depths ? depth : input.Read(null))})";

        code.Line($"double __top = 0, __result = 0, __above = {At("0d")};");
        code.Block($"for (var __layer = 0; __layer < {depths.Field}.Height; __layer++)", () =>
        {
            var bottom = depths.Read(null);
            var refusal = $"throw KernelDriver.Unordered(__layer, \"{depths.Name.TrimStart('@')}\")";
            code.Line($"var __bottom = {bottom} >= __top ? {bottom} : {refusal};");
            code.Line($"var __below = {At("__bottom")};");
            code.Line($"__result += {weights.Read(null)} * (__below - __above);");
            code.Line("(__top, __above) = (__bottom, __below);");
        });
        code.Line("return __result;");
    }

    /// <summary>What does not depend on the depth is computed once a stack. Layer −1 is the surface.</summary>
    private void VectorStack(Input[] arguments, Input depths, Input weights, Width width)
    {
        var (once, varying) = kernel.Formula.Split(depths.Name);
        var stages = new Stages(code, varying, Schedule.Lead(varying), width);
        foreach (var input in arguments.Where(input => input != depths && kernel.Formula.Uses(input.Name)))
        {
            code.Line($"var {input.Name} = {input.Read(width)};");
        }

        code.Steps(once, width);
        code.Line($"{width.Type} __top = default, __bottom = default, __above = default, __result = default;");
        stages.Prime([(depths.Name, "__bottom")]);
        code.Block($"for (var __layer = -1; __layer < {depths.Field}.Height; __layer++)", () =>
        {
            code.Line($"var __deeper = __layer + 1 < {depths.Field}.Height ? {depths.Read(width, layer: "__layer + 1")} : __bottom;");
            stages.Advance("__below", [(depths.Name, "__bottom")], [(depths.Name, "__deeper")]);

            // A stack whose depths are out of order gets NaN, which sends it to the scalar form.
            var isOrdered = $"{width.Class}.GreaterThanOrEqual(__bottom, __top)";
            var term = $"{weights.Read(width)} * (__below - __above)";
            var checkedTerm = $"{width.Class}.ConditionalSelect({isOrdered}, {term}, {width.Class}.Create(double.NaN))";
            code.Block("if (__layer >= 0)", () => code.Line($"__result += {checkedTerm};"));
            code.Line("(__top, __bottom, __above) = (__bottom, __deeper, __below);");
        });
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
}
