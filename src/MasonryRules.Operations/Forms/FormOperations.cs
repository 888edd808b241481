using MasonryRules.Files;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Operations.Forms;

/// <summary>Cases into a form, and a form back into a case.</summary>
public static class FormOperations
{
    /// <summary>The form for a provision, with what is typed in it.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="state">The provision, and the text of the fields.</param>
    public static Result<CaseForm> Form(this RuleLibrary library, FormState state) => library.Form(state, Language.English);

    /// <summary>
    /// The same for a reader. If their language has a region, a number such as 1,200 is never read by the other decimal mark:
    /// it is refused when the other fields have that mark.
    /// </summary>
    /// <param name="library">The rules.</param>
    /// <param name="state">The provision, and the text of the fields.</param>
    /// <param name="language">The reader's language.</param>
    public static Result<CaseForm> Form(this RuleLibrary library, FormState state, Language language)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(language);
        ArgumentNullException.ThrowIfNull(state);
        return library
            .Find($"{state.Edition}/{state.Provision}")
            .Then<CaseForm>(rules => new(new CaseForm(library, rules, state, language)));
    }

    /// <summary>A case file, as its form holds it. It may have blanks, but nothing else that is wrong.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="name">What errors call the file. It is the title of a case that has none.</param>
    /// <param name="content">Its bytes.</param>
    /// <param name="language">For the decimal mark.</param>
    public static Result<FormState> OpenInForm(this RuleLibrary library, string name, byte[] content, Language language)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(content);
        return TextFiles
            .Decode(name, FileMessages.CaseFile, content, Limits.CaseFileBytes)
            .Then(WallCase.FromJson)
            .Then(wall => FormStates.Of(library, wall, name, language));
    }

    /// <summary>The inputs that were given to a trace, as their form holds them.</summary>
    /// <param name="trace">The trace.</param>
    /// <param name="language">For the decimal mark.</param>
    public static FormState ToForm(this Trace trace, Language language)
    {
        ArgumentNullException.ThrowIfNull(trace);
        var provision = trace.Derivation.Provision;
        return new()
        {
            Edition = trace.Edition.Name,
            Provision = provision.Name,
            Title = trace.Titles?.In(language) ?? "",
            Inputs = (JObject)FormValues.ForForm(trace.Derivation.Inputs, provision.Signature.AsRecord(), language),
        };
    }

    /// <summary>A value as its field holds it, so that it is read back the same.</summary>
    /// <param name="value">The value.</param>
    /// <param name="language">For the decimal mark.</param>
    public static JToken ToForm(this TraceValue value, Language language)
    {
        ArgumentNullException.ThrowIfNull(value);
        return FormValues.ForForm(value.Value, value.Type, language);
    }

    /// <summary>
    /// The path of the field that an error is about, or null. A claim's is its step's path after <c>claim:</c>.
    /// </summary>
    /// <param name="error">An error of a form's case.</param>
    public static string? Field(this Diagnostic error)
    {
        ArgumentNullException.ThrowIfNull(error);
        return FormReader.FieldOf(error);
    }
}
