namespace Ground.Functional;

/// <summary>The ways in which a rigid, frictionless footing can move.</summary>
internal enum RigidBodyMode
{
    Settlement,
    TiltX,
    TiltY,
}

/// <summary>The plane in which a rigid footing's base comes to rest: w = Settlement + TiltX·x + TiltY·y, in metres.</summary>
internal readonly record struct RigidBodyMotion(double Settlement, double TiltX, double TiltY)
{
    public double this[RigidBodyMode mode] => mode switch
    {
        RigidBodyMode.Settlement => Settlement,
        RigidBodyMode.TiltX => TiltX,
        RigidBodyMode.TiltY => TiltY,
    };
}
