namespace MasonryRules.Semantics;

/// <summary>The codes of the errors that say a name is not declared, which is what repealing a rule in use leads to.</summary>
internal static class UnknownNameCodes
{
    public const int Value = 201;
    public const int UnitOrType = 205;
    public const int Field = 208;
    public const int Function = 209;
    public const int Argument = 212;
    public const int Provision = 605;

    public static bool Contains(int code) => code is Value or UnitOrType or Field or Function or Argument or Provision;
}
