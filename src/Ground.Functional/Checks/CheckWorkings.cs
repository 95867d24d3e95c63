namespace Ground.Functional;

/// <summary>What lies behind the numbers of a <see cref="DesignCheck"/>.</summary>
/// <param name="Situation">Whose factors it has; null under the service loads.</param>
internal abstract record CheckWorkings(DesignSituation? Situation);
