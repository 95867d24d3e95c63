namespace Ground.Functional.FiniteElements;

/// <summary>What a user must know about a site's model and its result.</summary>
internal static class SiteWarnings
{
    private const double LargeShare = 0.1;

    public static IEnumerable<DesignWarning> Of(DesignCase designCase, SiteGrid grid, March march, Snapshot last)
    {
        var column = grid.Strata.Column;
        var moved = last.Nodal.Max(value => Math.Abs(value[Mesh.Z]));
        string Loads(Func<Footprint, bool> applies) => string.Join(", ", grid.Loads.Where(applies).Take(10).Select(load => load.Name));
        string Layers(Func<Layer, bool> applies) => MissingInputs.OldLabels(column, [.. Enumerable.Range(0, grid.Strata.Count).Where(i => applies(column[i]))]);
        (string Where, string Code, Func<string, string> Message)[] rules =
        [
            (march.IsComplete ? "" : Invariant($"{100 * last.Factor:0.#}% of the load{(last.Days > 0 ? Invariant($" and {last.Days:G4} days") : "")}"), WarningCodes.NotConverged,
                where => $"The analysis stopped at {where}, because the ground is failing or a step would not balance. The steps up to there are given, and later results are null. Lower the load, or check the strength near the surface."),
            (moved > LargeShare * Reach(grid) ? Invariant($"{moved:G3} m") : "", WarningCodes.LargeStrain,
                where => $"The ground moves by {where}, over a tenth of the narrowest load or of its own depth. Small-strain theory does not hold, and it may be near failure."),
            (march.IsSealed ? "Coupled ground" : "", WarningCodes.MissingInput,
                where => $"{where} has no way to drain, so its final state still holds pore pressure. Give the layers beside it a permeability, or set 'drainage: both'."),
            (march.Body.IsCoupled ? Layers(layer => layer is { Permeability: null, ImpliedSoil: SoilKind.Clay }) : "", WarningCodes.MissingInput,
                where => $"No permeability is given for {where}, so that clay settles at once and seals its neighbours. Give one."),
            (march.Body.IsCoupled || designCase.Times.Count == 0 ? "" : Layers(layer => layer.ImpliedSoil == SoilKind.Clay), WarningCodes.MissingInput,
                where => $"No permeability is given for {where}, so that clay drains at once. Give one for its consolidation in time."),
            (column.IsHalfSpace && designCase.Fem?.Domain is not null ? Invariant($"{grid.Depth:G4} m") : "", WarningCodes.MeshLimit,
                where => $"The half-space is cut off at {where}, to suit fem.domain, which lowers the settlement. Leave the domain out to have it placed far away."),
            (Loads(load => !load.IsRectilinear && (load.Load.IsRigid || load.Raft is not null || load.Base > 0)), WarningCodes.MeshLimit,
                where => $"The plate, raft or pit of {where} follows its outline in steps. Check the result with a higher refine."),
            (Loads(load => load.Lifts), WarningCodes.LargeEccentricity, where => $"The load on {where} acts outside the kern. The base would lift, which the plate cannot, so its tilt is understated."),
            (Loads(load => load.Load.IsRigid && grid.Loads.Exists(other => other.Load.IsRigid && other.Touches(load))), WarningCodes.MeshLimit,
                where => $"The rigid plates {where} may touch, and are then hinged together. Leave a gap between them if they are apart."),
            (Loads(load => grid.Loads.Exists(other => other.Base > load.Base && other.Holds(load.Load.Footing.Centre.X, load.Load.Footing.Centre.Y))), WarningCodes.MeshLimit,
                where => $"{where} stands over a deeper load's pit, and acts on its floor. Check their depths."),
            (Layers(layer => layer is { Permeability: not null, Model: null, Poisson: > 0.45 }), WarningCodes.EstimatedParameter,
                where => $"Poisson's ratio of {where} is over 0.45, so it hardly consolidates. With a permeability, give the drained modulus and ratio, which is usually near 0.3."),
            (Loads(load => load.Load.Footing is var footing && footing.Inclination.Value + (load.Load.IsRigid ? 0 : Math.Abs(footing.EccentricityX.Value) + Math.Abs(footing.EccentricityY.Value)) > 0), WarningCodes.NotRead,
                where => $"The load on {where} is taken as vertical, and as uniform unless the footing is rigid."),
            (designCase.Uncertainty is not null || designCase.Degrees.Count > 0 || designCase.Monitoring is not null ? "Finite elements" : "", WarningCodes.NotRead,
                where => $"{where} do not use scatter, degrees or monitoring. Use 'ground run' for them, and fem.gauges for readings."),
        ];
        return rules.Where(rule => rule.Where != "").Select(rule => new DesignWarning(rule.Code, rule.Message(rule.Where))).Concat(grid.Strata.Warnings());
    }

    /// <summary>The length against which a movement is large.</summary>
    public static double Reach(SiteGrid grid) => grid.Loads.Select(load => load.Width).Append(grid.Depth).Min();
}
