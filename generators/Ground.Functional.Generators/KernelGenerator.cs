using Microsoft.CodeAnalysis;

namespace Ground.Functional.Generators;

/// <summary>Turns each scalar method marked <c>[Kernel]</c> into SIMD forms, span drivers and layer integrators.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class KernelGenerator : IIncrementalGenerator
{
    /// <inheritdoc />
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            KernelReader.AttributeName, static (_, _) => true, KernelReader.Read);

        // Findings hold positions and kernels do not, so an edit that only moves a kernel emits nothing again.
        context.RegisterSourceOutput(
            readings.SelectMany(static (reading, _) => reading.Findings),
            static (output, finding) => output.ReportDiagnostic(finding.ToDiagnostic()));

        var kernels = readings
            .Select(static (reading, _) => reading.Kernel)
            .Where(static kernel => kernel is not null)
            .WithTrackingName("Kernels");
        context.RegisterSourceOutput(
            kernels,
            static (output, kernel) => output.AddSource(KernelEmitter.FileName(kernel!), KernelEmitter.Emit(kernel!)));
    }
}
