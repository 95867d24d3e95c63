using System.Collections.Concurrent;

namespace Ground.Functional;

/// <summary>The sections that one call has bounded. Footings and combinations that share a section then share its work.</summary>
internal sealed class SolvedSections(CancellationToken cancellation)
{
    private readonly ConcurrentDictionary<(LoadedSection Section, double Gap), Lazy<SectionBounds>> solved = new();

    /// <summary>The bounds on the pressure at which a footing's section fails.</summary>
    public SectionBounds Capacity(LoadedSection section, double gap, IProgress<double>? progress)
    {
        Lazy<SectionBounds> search = new(() => new CapacitySearch(section, gap, cancellation).Run(progress));
        return solved.GetOrAdd((section, gap), search).Value;
    }
}
