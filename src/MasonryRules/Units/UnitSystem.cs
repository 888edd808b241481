namespace MasonryRules;

/// <summary>The units that a reader asks for. No result depends on them.</summary>
public enum UnitSystem
{
    /// <summary>Whatever each rule uses.</summary>
    AsRules,

    /// <summary>kN and MPa.</summary>
    Si,

    /// <summary>kgf and kgf/cm^2.</summary>
    Technical,
}
