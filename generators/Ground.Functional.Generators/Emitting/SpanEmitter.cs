namespace Ground.Functional.Generators;

/// <summary>
/// Writes the span forms and the layer integrators. Each checks its arguments and hands a loop struct to the library's KernelDriver.
/// </summary>
internal sealed class SpanEmitter(CodeWriter code, Kernel kernel)
{
    private readonly LoopEmitter loops = new(code, kernel);

    private string See => $"""<see cref="{kernel.Reference}"/>""";

    public void Emit()
    {
        var each = Inputs(Extent.Span, Extent.Span);
        var summary = $"{See} for each element. All spans have one length; the destination may be an input. Allocates nothing.";
        var parallelSummary = $"{See} for each element, on all cores, with the same results as on one.";
        Form(kernel.Identifier, "Each", each, summary);
        Form(kernel.Name + "Parallel", "Each", each, parallelSummary, "RunParallel");
        loops.Elements(StructName("Each"), each);

        var depths = Inputs(Extent.Span, Extent.One);
        if (kernel.Depth is not null && kernel.Parameters.Count > 1)
        {
            Form(kernel.Identifier, "Depths", depths, $"{See} at many depths. Allocates nothing.");
            loops.Elements(StructName("Depths"), depths);
        }

        if (kernel.Integrate)
        {
            OneStack(depths);
            ManyStacks();
        }
    }

    private Input[] Inputs(Extent depth, Extent others) =>
        [.. kernel.Parameters.Select(name => new Input(name, name == kernel.Depth ? depth : others))];

    private string StructName(string role) => $"__{kernel.Name}_{kernel.Parameters.Count}_{role}";

    private void Form(string name, string role, Input[] inputs, string summary, string run = "Run")
    {
        code.Summary(summary);
        var parameters = $"{Input.List(inputs, input => input.Declaration)}, Span<double> destination";
        code.Block($"{kernel.Accessibility} static void {name}({parameters})", () =>
        {
            foreach (var input in inputs.Where(input => input.Extent != Extent.One))
            {
                var rows = input.Extent == Extent.Table ? $"{kernel.Depth}.Height, " : "";
                code.Line($"KernelDriver.Check({input.Name}, {rows}destination, nameof({input.Name}));");
            }

            code.Line($"KernelDriver.{run}(new {StructName(role)}({Input.List(inputs, input => input.Name)}), destination);");
        });
    }

    private void OneStack(Input[] inputs)
    {
        code.Summary($"Sums weight × (f(bottom) − f(top)) over one stack of layers, where f is {See}. The depths are the layers' bottoms, "
            + "the first top is 0, and <c>terms</c> receives each layer's share. Allocates nothing.");
        var parameters = $"{Input.List(inputs, input => input.Declaration)}, ReadOnlySpan<double> weights, Span<double> terms";
        code.Block($"{kernel.Accessibility} static double {kernel.Name}OverLayers({parameters})", () =>
        {
            code.Line($"KernelDriver.CheckStack({kernel.Depth}, weights, terms, nameof({kernel.Depth}));");
            code.Line($"{kernel.Function}({Input.List(inputs, input => input.Name)}, terms);");
            var atSurface = Input.List(inputs, input => input.Name == kernel.Depth ? "0d" : input.Name);
            code.Line($"return KernelDriver.WeighDifferences({kernel.Function}({atSurface}), weights, terms);");
        });
    }

    private void ManyStacks()
    {
        var arguments = Inputs(Extent.Table, Extent.Span);
        var weights = new Input("weights", Extent.Table);
        var summary = $"Sums weight × (f(bottom) − f(top)) over many stacks of layers, where f is {See}. "
            + "The tables have a row for each layer and a column for each stack.";
        Form(kernel.Name + "OverLayers", "Stacks", [.. arguments, weights], summary + " Allocates nothing.");
        Form(kernel.Name + "OverLayersParallel", "Stacks", [.. arguments, weights], summary + " Runs on all cores.", "RunParallel");
        loops.Stacks(StructName("Stacks"), arguments, weights);
    }
}
