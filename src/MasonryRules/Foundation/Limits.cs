namespace MasonryRules;

/// <summary>The bounds that make a stranger's rule file or case file safe to run. The manual lists them.</summary>
internal static class Limits
{
    public const int RuleFileBytes = 1024 * 1024;
    public const int CaseFileBytes = 10 * 1024 * 1024;
    public const int TraceFileBytes = 200 * 1024 * 1024;
    public const int Claims = 1_000;
    public const int Nesting = 200;
    public const int Operators = 2_000;
    public const int ListItems = 10_000;
    public const int Iterations = 1_000;
    public const int EvaluationSteps = 1_000_000;
    public const int SolvingSteps = 20_000_000;

    /// <summary>How often a passing case is worked again, to find the defaults that it rests on.</summary>
    public const int Trials = 500;

    /// <summary>The evaluation steps of all those <see cref="Trials"/> together.</summary>
    public const int TrialSteps = 3_000_000;

    public const int CheckingSteps = 1_000_000;
    public const int Errors = 1_000;
    public const int CellLength = 32_767;
    public const int RowLength = 1_000_000;
    public const int RowCells = 16_384;
    public const int RowsAboveHeader = 50;
    public const int WorkbookBytes = 500 * 1024 * 1024;
    public const int WorkbookRows = 1_048_576;

    /// <summary>The rows of a sheet that hold something, times its columns that do.</summary>
    public const int SheetCells = 100_000_000;

    public const int VariedCases = 1_000_000;
    public const int SweptCases = 10_000;

    public const int LabelLength = 200;
    public const int SymbolLength = 30;

    /// <summary>How many items of a list can each have a name of their own.</summary>
    public const int NamedItems = 100;

    /// <summary>How many sketches a provision can have. The limits after this one are for each of them.</summary>
    public const int Sketches = 8;
    public const int SketchLines = 300;
    public const int SketchShapes = 600;
    public const int SketchPoints = 3_000;
    public const int SketchCaptions = 120;
    public const int SketchSteps = 100_000;

    /// <summary>The length of a name, a number or a unit.</summary>
    public const int WordLength = 200;
}
